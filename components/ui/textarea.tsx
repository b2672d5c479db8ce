"use client";

import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { controlStyles } from "./control-styles";
import { useFieldControl } from "./field";

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      data-slot="textarea"
      className={cn(controlStyles, "min-h-24 py-2", className)}
      {...useFieldControl()}
      {...props}
    />
  );
}
