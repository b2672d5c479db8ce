"use client";

import { type MouseEvent, type ReactNode, useId } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { overlayStyles } from "@/components/ui/overlay-styles";

type BarMenuProps = ButtonProps & {
  trigger: ReactNode;
  align: "start" | "end";
  panelClassName?: string;
};

const PLACEMENT = {
  start: "[position-area:bottom_span-right] [position-try-fallbacks:--full-width]",
  end: "[position-area:bottom_span-left] [position-try-fallbacks:--full-width]",
};

function closeOnLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if ((target as Element).closest("a")) currentTarget.hidePopover();
}

/**
 * A panel under a button of the top bar. It is the browser's own popover, so it costs no script
 * and opens before the page has hydrated. A browser that cannot anchor it centres it.
 */
export function BarMenu({
  trigger,
  align,
  panelClassName,
  children,
  ...button
}: BarMenuProps): ReactNode {
  const id = useId();
  return (
    <>
      <Button variant="ghost" popoverTarget={id} {...button}>
        {trigger}
      </Button>
      <div
        id={id}
        popover="auto"
        onClick={closeOnLink}
        className={cn(
          overlayStyles,
          "m-auto max-h-[calc(100dvh-7rem)] w-68 p-1 font-normal supports-[position-area:bottom]:m-0 supports-[position-area:bottom]:mt-1.5",
          PLACEMENT[align],
          panelClassName,
        )}
      >
        {children}
      </div>
    </>
  );
}
