import type { ReactNode } from "react";
import { NOTIFICATION_KINDS, type NotificationKind } from "@/server/domain/messages";
import { countOf } from "@/server/domain/wording";
import { catalog } from "@/server/platform/catalog";
import { KIND_LABELS } from "./kind-labels";

const inWords = new Intl.ListFormat("en-GB");

/** When each kind of notification is sent, with the catalog's numbers of days. */
export function KindGuide(): ReactNode {
  const { advanceNotice, cardExpiryNotices } = catalog().days;
  const sent: Record<NotificationKind, string> = {
    advanceNotice: `${countOf(advanceNotice, "day")} before a renewal, with its amount.`,
    payments: "With each payment and each new invoice, which is attached as a PDF.",
    failures: "When a renewal fails, and at each step until it is paid.",
    cardExpiry: `${inWords.format(cardExpiryNotices.toReversed().map(String))} days before the card that pays expires.`,
  };
  return (
    <dl className="bg-muted grid gap-x-6 gap-y-3 rounded-b-xl border-t px-5 py-4 text-[0.8125rem] sm:grid-cols-2">
      {NOTIFICATION_KINDS.map((kind) => (
        <div key={kind}>
          <dt className="font-medium">{KIND_LABELS[kind]}</dt>
          <dd className="text-muted-foreground">{sent[kind]}</dd>
        </div>
      ))}
    </dl>
  );
}
