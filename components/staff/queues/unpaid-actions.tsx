import type { ReactNode } from "react";
import type { Collection } from "@/db/schema/payments";
import { formatDate } from "@/server/domain/calendar";
import { dunningDates } from "@/server/domain/dunning";
import { formatMoney } from "@/server/domain/money";
import type { AccountStatus } from "@/server/domain/types";
import { catalog } from "@/server/platform/catalog";
import { ExtendGraceButton, MarkPaidButton } from "../dialogs/unpaid";

type Unpaid = {
  account: { id: string; name: string; status: AccountStatus };
  collection: Collection;
};

/** What happens next if it stays unpaid. */
export function nextConsequence({ account, collection }: Unpaid): string {
  const { failedAt, kind } = collection;
  if (!failedAt || kind === "last") return "Last invoice: no seats at stake";
  const { suspendAt, lapseAt } = dunningDates({ ...collection, failedAt }, catalog().days);
  return account.status === "suspended"
    ? `Will lose its seats on ${formatDate(lapseAt)}`
    : `Will be suspended on ${formatDate(suspendAt)}`;
}

export function UnpaidActions({ account: { id, name }, collection }: Unpaid): ReactNode {
  const { kind, invoiceId, amount, currency } = collection;
  return (
    <>
      {kind === "renewal" && <ExtendGraceButton account={{ id, name }} />}
      <MarkPaidButton invoiceId={invoiceId} amount={formatMoney(amount, currency)} />
    </>
  );
}
