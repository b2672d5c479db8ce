import { ReceiptText, SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { DateRangeFields } from "@/components/forms/date-range-fields";
import { ExportLinks } from "@/components/forms/export-links";
import { FilterForm } from "@/components/forms/filter-form";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { Pagination } from "@/components/ui/pagination";
import type { Invoice } from "@/db/schema/invoices";
import { accountPaths } from "@/server/domain/paths";
import { INVOICE_TYPES } from "@/server/domain/types";
import { INVOICE_TYPE_LABELS } from "@/server/domain/wording";
import type { Page } from "@/server/views/list-position";
import type { TransactionFilter } from "@/server/views/transactions";
import { InvoiceTable } from "./invoice-table";

type HistoryProps = {
  accountId: string;
  search: TransactionFilter & { cursor?: string };
  page: Page<Invoice>;
};

function Filters({
  filter,
  children,
}: {
  filter: TransactionFilter;
  children: ReactNode;
}): ReactNode {
  return (
    <FilterForm>
      <DateRangeFields from={filter.from} to={filter.to} />
      <Field label="Type" className="col-span-2 self-start sm:w-44">
        <NativeSelect name="type" defaultValue={filter.type}>
          <option value="">All types</option>
          {INVOICE_TYPES.map((type) => (
            <option key={type} value={type}>
              {INVOICE_TYPE_LABELS[type]}
            </option>
          ))}
        </NativeSelect>
      </Field>
      {children}
    </FilterForm>
  );
}

export function History({ accountId, search, page }: HistoryProps): ReactNode {
  const paths = accountPaths(accountId);
  const { cursor, ...filter } = search;
  const isFiltered = Object.values(filter).some(Boolean);
  const isEmpty = page.rows.length === 0;

  if (isEmpty && !isFiltered && !cursor)
    return (
      <Card aria-label="History">
        <CardHeader title="History" />
        <EmptyState
          icon={ReceiptText}
          title="No transactions yet"
          description="Every purchase, renewal and refund will be listed here with its invoice."
          className="border-t"
        >
          <Button asChild variant="outline">
            <Link href={paths.seats}>Go to Seats</Link>
          </Button>
        </EmptyState>
      </Card>
    );

  const clear = (variant: "ghost" | "outline"): ReactNode => (
    <Button asChild variant={variant}>
      <Link href={paths.transactions} scroll={false}>
        Clear filters
      </Link>
    </Button>
  );
  return (
    <Card aria-label="History">
      <CardHeader title="History">
        {!isEmpty && <ExportLinks href={`${paths.transactions}/export`} filter={filter} />}
      </CardHeader>
      <CardContent>
        <Filters filter={filter}>{isFiltered && !isEmpty && clear("ghost")}</Filters>
      </CardContent>
      {isEmpty ? (
        <EmptyState
          icon={SearchX}
          title="No transactions match"
          description="Try other dates or another type."
          className="border-t"
        >
          {clear("outline")}
        </EmptyState>
      ) : (
        <InvoiceTable label="Transactions" invoices={page.rows} />
      )}
      <Pagination searchParams={search} nextCursor={page.nextCursor} />
    </Card>
  );
}
