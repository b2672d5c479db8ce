import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

type SwitchProps = Omit<ComponentProps<"input">, "type"> & { label?: ReactNode };

/** A native checkbox drawn as a switch. Without a `label` it needs an `aria-label`. */
export function Switch({ label, className, ...props }: SwitchProps): ReactNode {
  return (
    <label data-slot="switch" className={cn("inline-flex min-h-6 items-center gap-2.5", className)}>
      <span className="relative flex shrink-0">
        <input
          type="checkbox"
          role="switch"
          className="peer bg-input checked:bg-primary h-5 w-9 cursor-pointer appearance-none rounded-full transition-colors disabled:cursor-not-allowed disabled:opacity-55 forced-colors:appearance-auto"
          {...props}
        />
        <span className="shadow-control pointer-events-none absolute top-0.5 left-0.5 size-4 rounded-full bg-white transition-transform peer-checked:translate-x-4 forced-colors:hidden" />
      </span>
      {label && <span className="min-w-0">{label}</span>}
    </label>
  );
}
