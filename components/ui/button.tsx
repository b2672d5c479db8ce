"use client";

import type { VariantProps } from "class-variance-authority";
import { LoaderCircle } from "lucide-react";
import { Slot } from "radix-ui";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { buttonVariants } from "./button-variants";
import { cn } from "./cn";
import { toast } from "./toast";

export type ButtonProps = ComponentProps<"button"> &
  VariantProps<typeof buttonVariants> & {
    /** Styles the child, such as a link, in place of a button. */
    asChild?: boolean;
    /** Shows a spinner and ignores clicks, without losing the focus. */
    pending?: boolean;
    /** Disables the button, which then gives this reason when it is hovered, read out or pressed. */
    disabledReason?: string | false | null;
  };

export function Button({
  className,
  variant,
  size,
  asChild,
  pending,
  disabledReason,
  onClick,
  children,
  ...props
}: ButtonProps): ReactNode {
  const Component = asChild ? Slot.Root : "button";
  const blocked = Boolean(pending || disabledReason);

  function refuse(event: MouseEvent): void {
    event.preventDefault();
    if (disabledReason) toast.info(disabledReason);
  }

  return (
    <Component
      data-slot="button"
      type={asChild ? undefined : "button"}
      aria-disabled={blocked || undefined}
      aria-busy={pending || undefined}
      title={disabledReason || undefined}
      className={cn(buttonVariants({ variant, size }), className)}
      onClick={blocked ? refuse : onClick}
      {...props}
    >
      {pending && <LoaderCircle aria-hidden className="animate-spin" />}
      <Slot.Slottable>{children}</Slot.Slottable>
    </Component>
  );
}
