import { LoaderCircle, Search } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Input } from "@/components/ui/input";

/** The `search` field of a `FilterForm`. Its icon spins while the list is fetched. */
export function SearchBox({ className, ...props }: ComponentProps<"input">): ReactNode {
  return (
    <div className={cn("relative col-span-2", className)}>
      <span
        aria-hidden
        className="text-muted-foreground pointer-events-none absolute top-1/2 left-3 -translate-y-1/2 *:size-4"
      >
        <Search className="in-aria-busy:hidden" />
        <LoaderCircle className="hidden animate-spin in-aria-busy:block" />
      </span>
      <Input
        type="search"
        name="search"
        autoComplete="off"
        maxLength={200}
        className="pl-9"
        {...props}
      />
    </div>
  );
}
