import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "./cn";

type EmptyStateProps = {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  /** Makes the title the page's heading, where the empty state is the whole page. */
  heading?: boolean;
  className?: string;
  /** The first thing to do, or a way to clear the filters. */
  children?: ReactNode;
};

export function EmptyState({
  icon: Icon,
  title,
  description,
  heading,
  className,
  children,
}: EmptyStateProps): ReactNode {
  const Title = heading ? "h1" : "p";
  return (
    <div
      data-slot="empty-state"
      className={cn("flex flex-col items-center px-6 py-12 text-center", className)}
    >
      <span className="bg-muted text-muted-foreground mb-4 grid size-11 place-items-center rounded-xl border">
        <Icon aria-hidden className="size-5" />
      </span>
      <Title className={cn("font-semibold", heading && "text-xl tracking-tight")}>{title}</Title>
      {description && (
        <p className="text-muted-foreground mt-1 max-w-sm text-pretty">{description}</p>
      )}
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
