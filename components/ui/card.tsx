import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export function Card({ className, ...props }: ComponentProps<"section">): ReactNode {
  return (
    <section
      data-slot="card"
      className={cn("bg-card shadow-card min-w-0 rounded-xl border", className)}
      {...props}
    />
  );
}

type CardHeaderProps = Omit<ComponentProps<"div">, "title"> & {
  title: ReactNode;
  description?: ReactNode;
};

/** Its children are actions, shown across from the title. */
export function CardHeader({
  title,
  description,
  className,
  children,
  ...props
}: CardHeaderProps): ReactNode {
  return (
    <div
      data-slot="card-header"
      className={cn(
        "flex flex-wrap items-start justify-between gap-x-4 gap-y-3 p-5 pb-4",
        className,
      )}
      {...props}
    >
      <div className="min-w-0 flex-1 basis-36 space-y-0.5">
        <h2 className="text-base font-semibold tracking-tight">{title}</h2>
        {description && <p className="text-muted-foreground">{description}</p>}
      </div>
      {children && <div className="flex max-w-full flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}

export function CardContent({ className, ...props }: ComponentProps<"div">): ReactNode {
  return (
    <div data-slot="card-content" className={cn("px-5 pb-5 first:pt-5", className)} {...props} />
  );
}

export function CardFooter({ className, ...props }: ComponentProps<"div">): ReactNode {
  return (
    <div
      data-slot="card-footer"
      className={cn("flex flex-wrap items-center gap-2 border-t px-5 py-3.5", className)}
      {...props}
    />
  );
}
