"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useTransition } from "react";
import { cn } from "@/components/ui/cn";
import { Form } from "./form";

const TYPING_PAUSE_MS = 250;

type FilterFormProps = { className?: string; children: ReactNode };

function fieldsOf(form: HTMLFormElement): (HTMLInputElement | HTMLSelectElement)[] {
  return [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
}

/** Puts its named fields into the page's address as they change, and follows that address back. */
export function FilterForm({ className, children }: FilterFormProps): ReactNode {
  const router = useRouter();
  const searchParams = useSearchParams();
  const form = useRef<HTMLFormElement>(null);
  const pause = useRef<number>(undefined);
  const [applying, startApplying] = useTransition();

  useEffect(() => () => clearTimeout(pause.current), []);

  useEffect(() => {
    if (applying) return;
    for (const field of fieldsOf(form.current!)) {
      if (field !== document.activeElement) field.value = searchParams.get(field.name) ?? "";
    }
  }, [searchParams, applying]);

  function apply(): void {
    clearTimeout(pause.current);
    pause.current = undefined;
    // A year passes through 0002 and 0020 while it is typed.
    if (!form.current!.checkValidity()) return;
    const typed = fieldsOf(form.current!).map(({ name, value }) => [name, value.trim()]);
    const query = new URLSearchParams(typed.filter(([, value]) => value));
    startApplying(() => router.replace(`?${query}`, { scroll: false }));
  }

  function onChange({ target }: SyntheticEvent): void {
    if ((target as Element).matches("select, [type=date]")) return apply();
    clearTimeout(pause.current);
    pause.current = window.setTimeout(apply, TYPING_PAUSE_MS);
  }

  return (
    <Form
      ref={form}
      role="search"
      aria-label="Filters"
      aria-busy={applying}
      className={cn("grid-cols-2 items-end gap-3 sm:flex sm:flex-wrap", className)}
      onChange={onChange}
      // Applied any later, it would cancel the link that is being followed.
      onBlur={() => pause.current && apply()}
      onSubmit={() => form.current!.reportValidity() && apply()}
    >
      {children}
      {/* Enter submits a form of several fields only if it has a button. */}
      <button type="submit" hidden />
    </Form>
  );
}
