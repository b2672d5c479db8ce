"use client";

import { Ellipsis } from "lucide-react";
import { DropdownMenu as Primitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "./button";
import { cn } from "./cn";
import { menuItemStyles, overlayStyles } from "./overlay-styles";

const itemStyles = cn(
  menuItemStyles,
  "data-highlighted:bg-accent data-disabled:text-muted-foreground data-disabled:cursor-not-allowed",
);

/** Not modal, so that an item can open a dialog without the two fighting over the page. */
export function DropdownMenu(props: ComponentProps<typeof Primitive.Root>): ReactNode {
  return <Primitive.Root modal={false} {...props} />;
}

/** The three-dot button. `label` says what the menu is for. */
export function DropdownMenuDots({ label }: { label: string }): ReactNode {
  return (
    <Primitive.Trigger asChild>
      <Button variant="ghost" size="icon-sm" aria-label={label}>
        <Ellipsis aria-hidden />
      </Button>
    </Primitive.Trigger>
  );
}

export function DropdownMenuContent({
  className,
  ...props
}: ComponentProps<typeof Primitive.Content>): ReactNode {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="dropdown-menu-content"
        align="end"
        sideOffset={6}
        collisionPadding={8}
        className={cn(
          overlayStyles,
          "max-h-(--radix-dropdown-menu-content-available-height) min-w-48 overflow-y-auto p-1",
          className,
        )}
        {...props}
      />
    </Primitive.Portal>
  );
}

type ItemProps = ComponentProps<typeof Primitive.Item> & { variant?: "default" | "destructive" };

export function DropdownMenuItem({ variant, className, ...props }: ItemProps): ReactNode {
  return (
    <Primitive.Item
      data-slot="dropdown-menu-item"
      className={cn(
        itemStyles,
        variant === "destructive" && "text-destructive [&>svg]:text-destructive",
        className,
      )}
      {...props}
    />
  );
}

export function DropdownMenuSeparator(): ReactNode {
  return <Primitive.Separator className="bg-border -mx-1 my-1 h-px" />;
}
