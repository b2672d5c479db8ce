"use client";

import { Popover as Primitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { overlayStyles } from "./overlay-styles";

export const Popover = Primitive.Root;
export const PopoverTrigger = Primitive.Trigger;

/** It has the role of a dialog, so give it an `aria-label`. */
export function PopoverContent({
  className,
  ...props
}: ComponentProps<typeof Primitive.Content>): ReactNode {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="popover-content"
        sideOffset={6}
        collisionPadding={8}
        className={cn(
          overlayStyles,
          "max-h-(--radix-popover-content-available-height) w-80 overflow-y-auto p-4",
          className,
        )}
        {...props}
      />
    </Primitive.Portal>
  );
}
