import { SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

/** `href` is the page without its filters. */
export function NoMatchingUser({ href }: { href: string }): ReactNode {
  return (
    <EmptyState icon={SearchX} title="No user matches" className="border-t">
      <Button asChild variant="outline">
        <Link href={href} scroll={false}>
          Clear filters
        </Link>
      </Button>
    </EmptyState>
  );
}
