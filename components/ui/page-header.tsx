import { ArrowLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

type PageHeaderProps = {
  title: ReactNode;
  description?: ReactNode;
  /** Shown right beside the title: a badge, or a three-dot menu. */
  beside?: ReactNode;
  /** A back arrow, with a label such as "Back to Seats". */
  back?: { href: string; label: string };
  /** The page's actions. */
  children?: ReactNode;
};

export function PageHeader({
  title,
  description,
  beside,
  back,
  children,
}: PageHeaderProps): ReactNode {
  return (
    <div data-slot="page-header" className="mb-6">
      {back && (
        <Link
          href={back.href}
          className="text-muted-foreground hover:text-foreground mb-3 inline-flex min-h-6 max-w-full items-center gap-1.5 rounded-sm font-medium"
        >
          <ArrowLeft aria-hidden className="size-4 shrink-0" />
          <span className="truncate">{back.label}</span>
        </Link>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-64">
          <div className="flex items-center gap-2.5">
            <h1 className="min-w-0 text-2xl font-semibold tracking-tight">{title}</h1>
            {beside}
          </div>
          {description && (
            <p className="text-muted-foreground mt-1 max-w-2xl text-pretty">{description}</p>
          )}
        </div>
        {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
      </div>
    </div>
  );
}
