import { Clock, LifeBuoy, type LucideIcon, Plug, UserRound } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatDate, formatTime } from "@/server/domain/calendar";
import type { Actor } from "@/server/domain/types";
import type { ActivityEntry } from "@/server/views/activity-log";

type InvoiceHref = { invoiceHref: (invoiceId: string) => string };

const ACTORS: Record<Actor["kind"], { icon: LucideIcon; note?: string }> = {
  user: { icon: UserRound },
  staff: { icon: LifeBuoy, note: "support" },
  api: { icon: Plug },
  system: { icon: Clock },
};

function groupByDay(entries: ActivityEntry[]): [string, ActivityEntry[]][] {
  const days = new Map<string, ActivityEntry[]>();
  for (const entry of entries) {
    const day = formatDate(entry.at);
    days.set(day, [...(days.get(day) ?? []), entry]);
  }
  return [...days];
}

export function ActivityList({
  entries,
  invoiceHref,
}: InvoiceHref & { entries: ActivityEntry[] }): ReactNode {
  return (
    <div className="divide-y">
      {groupByDay(entries).map(([day, ofDay]) => (
        <div key={day}>
          <h2 className="bg-muted text-muted-foreground border-b px-5 py-2 text-xs font-medium">
            {day}
          </h2>
          <ol className="py-2">
            {ofDay.map((entry) => (
              <Entry key={entry.seq} entry={entry} invoiceHref={invoiceHref} />
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}

function Entry({ entry, invoiceHref }: InvoiceHref & { entry: ActivityEntry }): ReactNode {
  const { at, actor, summary, invoice } = entry;
  const { icon: Icon, note } = ACTORS[actor.kind];
  return (
    <li className="flex gap-3 px-5 py-2">
      <span className="text-muted-foreground mt-0.5 grid size-7 shrink-0 place-items-center rounded-full border">
        <Icon aria-hidden className="size-3.5" />
      </span>
      <div className="flex min-w-0 flex-1 flex-wrap items-start justify-between gap-x-6">
        <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
          <p>{summary}</p>
          <p className="text-muted-foreground text-[0.8125rem]">
            <bdi>{actor.name}</bdi>
            {note && ` (${note})`} · <time dateTime={at.toISOString()}>{formatTime(at)}</time>
          </p>
        </div>
        {invoice && (
          <Link
            href={invoiceHref(invoice.id)}
            prefetch={false}
            className="link py-0.5 text-[0.8125rem]"
          >
            {invoice.number}
          </Link>
        )}
      </div>
    </li>
  );
}
