"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export type PageErrorProps = { retry: () => void };

export function PageError({ retry }: PageErrorProps): ReactNode {
  return (
    <EmptyState
      heading
      icon={TriangleAlert}
      title="This page could not be shown"
      description="Something went wrong on our side, or the connection was lost."
      className="py-20"
    >
      <Button onClick={retry}>Try again</Button>
    </EmptyState>
  );
}
