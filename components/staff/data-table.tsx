import type { ReactNode } from "react";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";

export type DataColumn<Row> = {
  header: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** Short values such as dates, which stay on one line. */
  tight?: boolean;
};

export type DataTableProps<Row> = {
  label: string;
  rows: Row[];
  keyOf: (row: Row) => string | number;
  /** The first is the row's heading on phones. */
  columns: DataColumn<Row>[];
  actions?: (row: Row) => ReactNode;
};

export function DataTable<Row>({
  label,
  rows,
  keyOf,
  columns,
  actions,
}: DataTableProps<Row>): ReactNode {
  return (
    <Table aria-label={label}>
      <TableHeader>
        <TableRow>
          {columns.map(({ header, numeric }) => (
            <TableHead key={header} numeric={numeric}>
              {header}
            </TableHead>
          ))}
          {actions && (
            <TableHead>
              <span className="sr-only">Actions</span>
            </TableHead>
          )}
        </TableRow>
      </TableHeader>
      <TableBody>
        {rows.map((row) => (
          <TableRow key={keyOf(row)}>
            {columns.map(({ header, cell, numeric, tight }, index) => (
              <TableCell
                key={header}
                label={index > 0 ? header : undefined}
                numeric={numeric}
                className={
                  tight || numeric
                    ? "tabular-nums sm:whitespace-nowrap"
                    : "wrap-anywhere sm:min-w-32"
                }
              >
                {cell(row)}
              </TableCell>
            ))}
            {actions && (
              <TableCell className="sm:w-px">
                <div className="flex gap-2 max-sm:flex-wrap max-sm:pt-1 sm:justify-end">
                  {actions(row)}
                </div>
              </TableCell>
            )}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

/** A cell's value with a quieter line under it. */
export function Noted({ note, children }: { note: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div>
      <div>{children}</div>
      {note && <div className="text-muted-foreground text-[0.8125rem]">{note}</div>}
    </div>
  );
}
