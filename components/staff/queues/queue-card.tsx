import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Pagination } from "@/components/ui/pagination";
import type { Page } from "@/server/views/list-position";
import type { SearchParams } from "@/server/web/pages";
import { DataTable, type DataTableProps } from "../data-table";

export type QueueProps = { searchParams: SearchParams };

type QueueCardProps<Row> = Omit<DataTableProps<Row>, "rows"> &
  QueueProps & {
    page: Page<Row>;
    empty: string;
    /** For one of several queues on a page, which then has a heading and a cursor of its own. */
    section?: { param: string; description: string };
  };

export function QueueCard<Row>({
  page,
  empty,
  section,
  searchParams,
  ...table
}: QueueCardProps<Row>): ReactNode {
  const { rows, nextCursor } = page;
  const param = section?.param ?? "cursor";
  const nothing = searchParams[param] ? "Nothing is left on this page" : empty;
  return (
    <Card aria-label={section && table.label}>
      {section && (
        <CardHeader title={table.label} description={section.description} className="border-b" />
      )}
      {rows.length > 0 && <DataTable rows={rows} {...table} />}
      {rows.length === 0 &&
        (section ? (
          <p className="text-muted-foreground flex items-center gap-2 px-5 py-4">
            <CircleCheck aria-hidden className="text-success size-4" />
            {nothing}
          </p>
        ) : (
          <EmptyState icon={CircleCheck} title={nothing} />
        ))}
      <Pagination {...{ searchParams, nextCursor, param }} label={`Pages of ${table.label}`} />
    </Card>
  );
}
