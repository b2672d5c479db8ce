import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { EmptyState } from "@/components/ui/empty-state";

export function PageNotFound(): ReactNode {
  return (
    <EmptyState
      heading
      icon={SearchX}
      title="Page not found"
      description="It does not exist, or you do not have access to it."
      className="py-20"
    >
      <ButtonLink href="/" prefetch={false}>
        Go to your account
      </ButtonLink>
      <ButtonLink variant="outline" href="/sign-in">
        Switch user
      </ButtonLink>
    </EmptyState>
  );
}
