import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

// Made to sit edge to edge in a Card. On phones each row becomes a block of labelled lines.

export function Table({ className, ...props }: ComponentProps<"table">): ReactNode {
  return (
    <div data-slot="table" className="relative w-full overflow-x-auto">
      <table className={cn("w-full text-left max-sm:block", className)} {...props} />
    </div>
  );
}

export function TableHeader({ className, ...props }: ComponentProps<"thead">): ReactNode {
  return <thead className={cn("border-b max-sm:sr-only", className)} {...props} />;
}

export function TableBody({ className, ...props }: ComponentProps<"tbody">): ReactNode {
  return <tbody className={cn("divide-y max-sm:block", className)} {...props} />;
}

export function TableRow({ className, ...props }: ComponentProps<"tr">): ReactNode {
  return (
    <tr
      className={cn("max-sm:relative max-sm:block max-sm:px-5 max-sm:py-3", className)}
      {...props}
    />
  );
}

type Numeric = { /** Aligns amounts and counts to the right. */ numeric?: boolean };

export function TableHead({
  numeric,
  className,
  ...props
}: ComponentProps<"th"> & Numeric): ReactNode {
  return (
    <th
      scope="col"
      className={cn(
        "text-muted-foreground h-10 px-3 text-xs font-medium whitespace-nowrap first:pl-5 last:pr-5",
        numeric && "text-right",
        className,
      )}
      {...props}
    />
  );
}

type TableCellProps = ComponentProps<"td"> &
  Numeric & {
    /** The column's name, shown beside the value on phones. Leave it off the row's main cell. */
    label?: string;
    /** The row's menu or icon button, which on phones sits in the row's top corner. */
    actions?: boolean;
  };

export function TableCell({
  label,
  numeric,
  actions,
  className,
  ...props
}: TableCellProps): ReactNode {
  return (
    <td
      data-label={label}
      className={cn(
        "max-sm:block max-sm:py-1 max-sm:empty:hidden sm:px-3 sm:py-3 sm:first:pl-5 sm:last:pr-5",
        label
          ? "before:text-muted-foreground max-sm:flex max-sm:items-center max-sm:gap-x-2 max-sm:text-right max-sm:wrap-anywhere max-sm:before:mr-auto max-sm:before:shrink-0 max-sm:before:font-normal max-sm:before:content-[attr(data-label)]"
          : "max-sm:first:pr-10",
        numeric && "whitespace-nowrap sm:text-right",
        actions &&
          "whitespace-nowrap max-sm:absolute max-sm:top-1.5 max-sm:right-3 sm:w-px sm:py-1 sm:text-right",
        className,
      )}
      {...props}
    />
  );
}
