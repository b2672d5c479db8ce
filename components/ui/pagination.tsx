import { ChevronRight, ChevronsLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "./button";

type PaginationProps = {
  /** The page's own search parameters, which the links keep. */
  searchParams: Record<string, string | string[] | undefined>;
  nextCursor: string | null;
  /** The parameter that holds the cursor, for a page with several lists. */
  param?: string;
  label?: string;
};

/** Shows nothing while the list fits on one page. */
export function Pagination({
  searchParams,
  nextCursor,
  param = "cursor",
  label = "Pages",
}: PaginationProps): ReactNode {
  const { [param]: cursor, ...filters } = searchParams;
  if (!cursor && !nextCursor) return null;

  const kept = Object.entries(filters).flatMap(([name, value = []]) =>
    [value].flat().map((one) => [name, one]),
  );
  return (
    <nav aria-label={label} className="flex items-center gap-2 border-t px-5 py-3">
      {cursor && (
        <Button asChild variant="outline" size="sm">
          <Link href={`?${new URLSearchParams(kept)}`}>
            <ChevronsLeft aria-hidden />
            First page
          </Link>
        </Button>
      )}
      {nextCursor && (
        <Button asChild variant="outline" size="sm" className="ml-auto">
          <Link href={`?${new URLSearchParams([...kept, [param, nextCursor]])}`}>
            Next page
            <ChevronRight aria-hidden />
          </Link>
        </Button>
      )}
    </nav>
  );
}
