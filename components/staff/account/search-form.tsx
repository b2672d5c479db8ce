import type { ReactNode } from "react";
import { FilterForm } from "@/components/forms/filter-form";
import { SearchBox } from "@/components/forms/search-box";
import { NativeSelect } from "@/components/ui/native-select";
import { ACCOUNT_STATUSES } from "@/server/domain/types";
import { ACCOUNT_STATUS_LABELS } from "@/server/domain/wording";

export function AccountSearchForm({
  search,
  status,
}: {
  search: string;
  status?: string;
}): ReactNode {
  return (
    <FilterForm className="border-b p-5">
      <SearchBox
        aria-label="Search accounts"
        placeholder="Name, email, invoice or id"
        defaultValue={search}
        className="flex-1"
      />
      <NativeSelect
        name="status"
        aria-label="Status"
        defaultValue={status}
        className="col-span-2 sm:w-48"
      >
        <option value="">All statuses</option>
        {ACCOUNT_STATUSES.map((value) => (
          <option key={value} value={value}>
            {ACCOUNT_STATUS_LABELS[value]}
          </option>
        ))}
      </NativeSelect>
    </FilterForm>
  );
}
