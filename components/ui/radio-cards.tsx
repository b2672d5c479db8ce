import { type ComponentProps, type ReactNode, useId } from "react";
import { cn } from "./cn";

type RadioCardsProps = ComponentProps<"div"> & { legend: ReactNode; hideLegend?: boolean };

/** `className` lays the cards out, for example `sm:grid-cols-2`. */
export function RadioCards({
  legend,
  hideLegend,
  className,
  ...props
}: RadioCardsProps): ReactNode {
  return (
    <fieldset data-slot="radio-cards" className="min-w-0">
      <legend className={hideLegend ? "sr-only" : "mb-2 text-sm font-medium"}>{legend}</legend>
      <div className={cn("grid grid-cols-1 gap-2", className)} {...props} />
    </fieldset>
  );
}

type RadioCardProps = Omit<ComponentProps<"input">, "type" | "children"> & {
  label: ReactNode;
  description?: ReactNode;
  icon?: ReactNode;
  /** Shown at the far end: a price or a badge. */
  aside?: ReactNode;
};

export function RadioCard({
  label,
  description,
  icon,
  aside,
  className,
  ...props
}: RadioCardProps): ReactNode {
  const id = useId();
  return (
    <label
      data-slot="radio-card"
      className={cn(
        "border-border-strong bg-card shadow-control hover:border-input has-checked:border-ring has-checked:bg-primary-soft/50 has-checked:ring-ring flex min-h-12 cursor-pointer items-center gap-3 rounded-lg border px-3.5 py-2.5 transition-colors has-checked:ring-1 has-[[disabled]]:cursor-not-allowed has-[[disabled]]:opacity-60",
        className,
      )}
    >
      <input
        type="radio"
        aria-labelledby={`${id}-label`}
        aria-describedby={`${id}-description ${id}-aside`}
        className="accent-primary size-4 shrink-0"
        {...props}
      />
      {icon}
      <span className="min-w-0 flex-1">
        <span id={`${id}-label`} className="block font-medium">
          {label}
        </span>
        <span id={`${id}-description`} className="text-muted-foreground block text-[0.8125rem]">
          {description}
        </span>
      </span>
      <span id={`${id}-aside`} className="shrink-0 text-right tabular-nums empty:hidden">
        {aside}
      </span>
    </label>
  );
}
