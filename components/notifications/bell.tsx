"use client";

import { Bell as BellIcon } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useId, useState } from "react";
import { useHydrated } from "@/components/forms/use-hydrated";
import { BarMenu } from "@/components/shell/bar-menu";
import { formatInstant } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import type { Alert } from "@/server/views/alerts";
import { useAlerts } from "./use-alerts";

const NAME = "Notification center";
const MOST_COUNTED = 9;

function Entry({
  accountId,
  alert,
  isNew,
}: {
  accountId: string;
  alert: Alert;
  isNew: boolean;
}): ReactNode {
  return (
    <li className="relative py-2.5 pr-4 pl-8">
      {isNew && (
        <span
          role="img"
          aria-label="Unread"
          className="bg-primary absolute top-4.5 left-3.5 size-2 rounded-full"
        />
      )}
      <p className="wrap-anywhere">{alert.summary}</p>
      <p className="text-muted-foreground mt-0.5 flex justify-between gap-3 text-xs">
        {formatInstant(alert.at)}
        {alert.invoiceId && (
          <Link
            href={accountPaths(accountId).invoice(alert.invoiceId)}
            prefetch={false}
            className="link"
          >
            View
          </Link>
        )}
      </p>
    </li>
  );
}

/** Opening it reads all that it holds. What was new keeps its mark for as long as it stays open. */
export function Bell({ accountId, rendered }: { accountId: string; rendered: Alert[] }): ReactNode {
  const { alerts, unread, markRead } = useAlerts(accountId, rendered);
  const [newWhenOpened, setNewWhenOpened] = useState<Alert[]>([]);
  const marked = new Set([...newWhenOpened, ...unread].map(({ seq }) => seq));
  const countId = useId();

  return (
    <BarMenu
      aria-label={NAME}
      aria-describedby={unread.length > 0 ? countId : undefined}
      size="icon"
      align="end"
      className="disabled:opacity-100"
      panelClassName="w-96 p-0"
      disabled={!useHydrated()}
      onClick={() => {
        setNewWhenOpened(unread);
        markRead();
      }}
      trigger={
        <>
          <BellIcon aria-hidden className="size-4.5" />
          {unread.length > 0 && (
            <span
              id={countId}
              className="bg-primary text-primary-foreground absolute top-0.5 right-0 min-w-4 rounded-full px-1 text-[0.625rem]/4 font-semibold"
            >
              {unread.length > MOST_COUNTED ? `${MOST_COUNTED}+` : unread.length}
              <span className="sr-only"> unread</span>
            </span>
          )}
        </>
      }
    >
      <section aria-labelledby={`${countId}-title`}>
        <div className="flex items-center justify-between gap-3 border-b px-4 py-3">
          <h2 id={`${countId}-title`} className="font-semibold">
            {NAME}
          </h2>
          <Link
            href={accountPaths(accountId).activity}
            prefetch={false}
            className="link text-[0.8125rem]"
          >
            All activity
          </Link>
        </div>
        {alerts.length === 0 ? (
          <p className="text-muted-foreground px-6 py-8 text-center">
            Nothing yet. Billing events and SMS alerts will appear here.
          </p>
        ) : (
          <ul className="divide-y">
            {alerts.map((alert) => (
              <Entry
                key={alert.seq}
                accountId={accountId}
                alert={alert}
                isNew={marked.has(alert.seq)}
              />
            ))}
          </ul>
        )}
      </section>
    </BarMenu>
  );
}
