"use client";

import type { ReactNode } from "react";
import { PageError, type PageErrorProps } from "@/components/shell/page-error";

export default function RootError({ retry }: PageErrorProps): ReactNode {
  return (
    <main>
      <PageError retry={retry} />
    </main>
  );
}
