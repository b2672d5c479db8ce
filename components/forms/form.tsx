"use client";

import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { useHydrated } from "./use-hydrated";

type FormProps = Omit<ComponentProps<"form">, "onSubmit" | "action" | "method"> & {
  onSubmit: (data: FormData) => unknown;
};

/** Takes no input until it has hydrated: that input would be overwritten, or sent to no handler. */
export function Form({ onSubmit, className, children, ...props }: FormProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <form
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React's events bubble out of a dialog, up to a form that the dialog was opened from.
        event.stopPropagation();
        onSubmit(new FormData(event.currentTarget));
      }}
      {...props}
    >
      <fieldset
        role="none"
        disabled={!hydrated}
        className={cn("grid min-w-0 grid-cols-1 gap-4", className)}
      >
        {children}
      </fieldset>
    </form>
  );
}
