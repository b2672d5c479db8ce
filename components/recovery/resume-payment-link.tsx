"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";

/** Left out on the page that it leads to, where it would pass for the button that pays. */
export function ResumePaymentLink({ href }: { href: string }): ReactNode {
  if (usePathname() === href) return null;
  return (
    <ButtonLink href={href} className="max-sm:w-full">
      Resume payment
    </ButtonLink>
  );
}
