import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

type CheckboxProps = Omit<ComponentProps<"input">, "type"> & { label?: ReactNode };

/** A native checkbox. Without a `label` it needs an `aria-label`. */
export function Checkbox({ label, className, ...props }: CheckboxProps): ReactNode {
  return (
    <label
      data-slot="checkbox"
      className={cn("flex min-h-6 items-start gap-2.5 py-0.5", className)}
    >
      <input
        type="checkbox"
        className="accent-primary mt-0.5 size-4 shrink-0 cursor-pointer disabled:cursor-not-allowed"
        {...props}
      />
      {label && <span className="min-w-0">{label}</span>}
    </label>
  );
}
