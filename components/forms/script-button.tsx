"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";
import { Button, type ButtonProps } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";

/** Takes no click before its handler has loaded, and looks no different meanwhile. */
export function ScriptButton({ className, ...props }: ButtonProps): ReactNode {
  return (
    <Button
      disabled={!useHydrated()}
      className={cn("disabled:cursor-progress disabled:opacity-100", className)}
      {...props}
    />
  );
}
