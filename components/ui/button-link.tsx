"use client";

import type { VariantProps } from "class-variance-authority";
import Link, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { buttonVariants } from "./button-variants";
import { cn } from "./cn";

export type ButtonLinkProps = ComponentProps<typeof Link> & VariantProps<typeof buttonVariants>;

export function PendingMark(): ReactNode {
  return useLinkStatus().pending && <span hidden data-pending />;
}

/** A link that looks like a button, and pulses until its page has arrived. */
export function ButtonLink({
  variant,
  size,
  className,
  children,
  ...link
}: ButtonLinkProps): ReactNode {
  return (
    <Link
      data-slot="button"
      className={cn(buttonVariants({ variant, size }), "has-data-pending:animate-pulse", className)}
      {...link}
    >
      {children}
      <PendingMark />
    </Link>
  );
}
