import { SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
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
      <Button asChild>
        <Link href="/" prefetch={false}>
          Go to your account
        </Link>
      </Button>
      <Button asChild variant="outline">
        <Link href="/sign-in">Switch user</Link>
      </Button>
    </EmptyState>
  );
}
