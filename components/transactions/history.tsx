import { ReceiptText, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ClearFilters } from "@/components/forms/clear-filters";
import { DateRangeFields } from "@/components/forms/date-range-fields";
import { ExportLinks } from "@/components/forms/export-links";
import { FilterForm } from "@/components/forms/filter-form";
import { ButtonLink } from "@/components/ui/button-link";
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
          <ButtonLink variant="outline" href={paths.seats}>
            Go to Seats
          </ButtonLink>
        </EmptyState>
      </Card>
    );

  return (
    <Card aria-label="History">
      <CardHeader title="History">
        {!isEmpty && <ExportLinks href={`${paths.transactions}/export`} filter={filter} />}
      </CardHeader>
      <CardContent>
        <Filters filter={filter}>
          {isFiltered && !isEmpty && <ClearFilters href={paths.transactions} variant="ghost" />}
        </Filters>
      </CardContent>
      {isEmpty ? (
        <EmptyState
          icon={SearchX}
          title="No transactions match"
          description="Try other dates or another type."
          className="border-t"
        >
          <ClearFilters href={paths.transactions} />
        </EmptyState>
      ) : (
        <InvoiceTable label="Transactions" invoices={page.rows} />
      )}
      <Pagination searchParams={search} nextCursor={page.nextCursor} />
    </Card>
  );
}
