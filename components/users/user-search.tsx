"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { FilterForm } from "@/components/forms/filter-form";
import { SearchBox } from "@/components/forms/search-box";
import { NativeSelect } from "@/components/ui/native-select";

type UserSearchProps = { products: { id: string; name: string }[] };

export function UserSearch({ products }: UserSearchProps): ReactNode {
  const params = useSearchParams();
  return (
    <FilterForm className="gap-2 px-5 pb-3">
      <SearchBox
        aria-label="Search users"
        placeholder="Search by name or email"
        defaultValue={params.get("search") ?? ""}
        className="flex-3 basis-52"
      />
      {products.length > 0 && (
        <NativeSelect
          name="holding"
          aria-label="Show"
          defaultValue={params.get("holding") ?? ""}
          className="col-span-2 flex-1 basis-52"
        >
          <option value="">All users</option>
          {products.map(({ id, name }) => (
            <option key={id} value={id}>
              With a {name} seat
            </option>
          ))}
        </NativeSelect>
      )}
    </FilterForm>
  );
}
