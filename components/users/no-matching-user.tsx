import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ClearFilters } from "@/components/forms/clear-filters";
import { EmptyState } from "@/components/ui/empty-state";

/** `href` is the page without its filters. */
export function NoMatchingUser({ href }: { href: string }): ReactNode {
  return (
    <EmptyState icon={SearchX} title="No user matches" className="border-t">
      <ClearFilters href={href} />
    </EmptyState>
  );
}
