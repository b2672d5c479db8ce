import { SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { staffPaths } from "@/server/domain/paths";

export default function RecordNotFound(): ReactNode {
  return (
    <EmptyState
      heading
      icon={SearchX}
      title="Page not found"
      description="Nothing has this address. It may be mistyped, or have been deleted."
      className="py-20"
    >
      <Button asChild>
        <Link href={staffPaths.accounts}>Search accounts</Link>
      </Button>
    </EmptyState>
  );
}
