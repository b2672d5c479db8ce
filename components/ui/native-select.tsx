"use client";

import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { controlStyles } from "./control-styles";
import { useFieldControl } from "./field";

export function NativeSelect({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <div data-slot="native-select" className={cn("relative min-w-0", className)}>
      <select
        className={cn(controlStyles, "h-10 appearance-none truncate pr-9 sm:h-9")}
        {...useFieldControl()}
        {...props}
      />
      <ChevronDown
        aria-hidden
        className="text-muted-foreground pointer-events-none absolute top-1/2 right-3 size-4 -translate-y-1/2"
      />
    </div>
  );
}
