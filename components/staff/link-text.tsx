"use client";

import { useLinkStatus } from "next/link";
import type { ReactNode } from "react";

/** Pulses while the page of the link around it loads. */
export function LinkText({ children }: { children: ReactNode }): ReactNode {
  const { pending } = useLinkStatus();
  return <span className={pending ? "animate-pulse cursor-progress" : undefined}>{children}</span>;
}
