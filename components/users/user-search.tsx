"use client";

import { LoaderCircle, Search } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useRef, useTransition } from "react";
import { Form } from "@/components/forms/form";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";

const TYPING_PAUSE_MS = 250;

type UserSearchProps = { products: { id: string; name: string }[] };

/** Filters a list of users through the URL, so that the server pages it and a reload keeps it. */
export function UserSearch({ products }: UserSearchProps): ReactNode {
  const router = useRouter();
  const params = useSearchParams();
  const [searching, startSearching] = useTransition();
  const timer = useRef<number>(undefined);
  const box = useRef<HTMLInputElement>(null);
  const search = params.get("search") ?? "";
  const holding = params.get("holding") ?? "";

  useEffect(() => () => clearTimeout(timer.current), []);
  // The URL also changes by a link or the back button. What is being typed must not be overwritten.
  useEffect(() => {
    if (box.current && box.current !== document.activeElement) box.current.value = search;
  }, [search]);

  function apply(product = holding): void {
    clearTimeout(timer.current);
    const filters = Object.entries({ search: box.current?.value.trim() ?? "", holding: product });
    const query = new URLSearchParams(filters.filter(([, value]) => value));
    startSearching(() => router.replace(`?${query}`, { scroll: false }));
  }

  function applyAfterPause(): void {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => apply(), TYPING_PAUSE_MS);
  }

  const Icon = searching ? LoaderCircle : Search;
  return (
    <Form role="search" onSubmit={() => apply()} className="flex flex-wrap gap-2 px-5 pb-3">
      <div className="relative flex-3 basis-52">
        <Icon
          aria-hidden
          className={`text-muted-foreground pointer-events-none absolute top-1/2 left-3 size-4 -translate-y-1/2 ${searching ? "animate-spin" : ""}`}
        />
        <Input
          ref={box}
          type="search"
          aria-label="Search users"
          placeholder="Search by name or email"
          maxLength={200}
          defaultValue={search}
          onChange={applyAfterPause}
          className="pl-9"
        />
      </div>
      {products.length > 0 && (
        <NativeSelect
          aria-label="Show"
          value={holding}
          onChange={({ target }) => apply(target.value)}
          className="flex-1 basis-52"
        >
          <option value="">All users</option>
          {products.map(({ id, name }) => (
            <option key={id} value={id}>
              With a {name} seat
            </option>
          ))}
        </NativeSelect>
      )}
    </Form>
  );
}
