"use client";

import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { controlStyles } from "./control-styles";
import { useFieldControl } from "./field";

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return (
    <input
      data-slot="input"
      className={cn(
        controlStyles,
        "file:text-link h-10 file:mr-3 file:h-full file:font-medium sm:h-9",
        className,
      )}
      {...useFieldControl()}
      {...props}
    />
  );
}
