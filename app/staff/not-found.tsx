import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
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
      <ButtonLink href={staffPaths.accounts}>Search accounts</ButtonLink>
    </EmptyState>
  );
}
