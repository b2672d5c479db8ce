import type { ReactNode } from "react";
import { ButtonLink, type ButtonLinkProps } from "@/components/ui/button-link";

/** `href` is the page without its filters. */
export function ClearFilters(link: Pick<ButtonLinkProps, "href" | "variant">): ReactNode {
  return (
    <ButtonLink variant="outline" scroll={false} {...link}>
      Clear filters
    </ButtonLink>
  );
}
