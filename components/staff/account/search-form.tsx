import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { FilterForm } from "@/components/forms/filter-form";
import { Input } from "@/components/ui/input";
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
      <div className="relative col-span-2 flex-1">
        <Search
          aria-hidden
          className="text-muted-foreground pointer-events-none absolute top-1/2 left-3 size-4 -translate-y-1/2"
        />
        <Input
          type="search"
          name="search"
          aria-label="Search accounts"
          placeholder="Name, email, invoice or id"
          autoComplete="off"
          defaultValue={search}
          className="pl-9"
        />
      </div>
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
