"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useRef, useTransition } from "react";
import { cn } from "@/components/ui/cn";
import { Form } from "./form";

type FilterFormProps = { className?: string; children: ReactNode };

function fieldsOf(form: HTMLFormElement): (HTMLInputElement | HTMLSelectElement)[] {
  return [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
}

/** Puts its named fields into the page's address as they change, and follows that address back. */
export function FilterForm({ className, children }: FilterFormProps): ReactNode {
  const router = useRouter();
  const searchParams = useSearchParams();
  const form = useRef<HTMLFormElement>(null);
  const [applying, startApplying] = useTransition();

  useEffect(() => {
    if (applying) return;
    for (const field of fieldsOf(form.current!)) {
      if (field !== document.activeElement) field.value = searchParams.get(field.name) ?? "";
    }
  }, [searchParams, applying]);

  function apply(): void {
    // A year passes through 0002 and 0020 while it is typed.
    if (!form.current!.checkValidity()) return;
    const filled = fieldsOf(form.current!).filter(({ value }) => value);
    const query = new URLSearchParams(filled.map(({ name, value }) => [name, value]));
    startApplying(() => router.replace(`?${query}`, { scroll: false }));
  }

  return (
    <Form
      ref={form}
      role="search"
      aria-label="Filters"
      aria-busy={applying}
      className={cn("grid-cols-2 items-end gap-3 sm:flex sm:flex-wrap", className)}
      onChange={apply}
      onSubmit={apply}
    >
      {children}
    </Form>
  );
}
