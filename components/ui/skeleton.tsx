import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export function Skeleton({ className, ...props }: ComponentProps<"div">): ReactNode {
  return (
    <div
      data-slot="skeleton"
      aria-hidden
      className={cn("bg-accent h-4 animate-pulse rounded-md", className)}
      {...props}
    />
  );
}
