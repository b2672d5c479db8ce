"use client";

import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Button } from "./button";
import { cn } from "./cn";

export const Dialog = Primitive.Root;

type DialogContentProps = Omit<ComponentProps<typeof Primitive.Content>, "title"> & {
  title: ReactNode;
  description?: ReactNode;
};

/** Centred on wide screens, a drawer from the bottom on phones. */
export function DialogContent(props: DialogContentProps): ReactNode {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="animate-in fade-in fixed inset-0 z-50 flex flex-col items-center overflow-y-auto bg-[#0d0f14]/55 pt-10 sm:p-8">
        <Panel {...props} />
      </Primitive.Overlay>
    </Primitive.Portal>
  );
}

/** The control to give the focus back to. A menu item is gone by then, so its menu's button is. */
function findOpener(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  const menuButtonId = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return menuButtonId ? document.getElementById(menuButtonId) : focused;
}

function Panel({
  title,
  description,
  className,
  children,
  ...props
}: DialogContentProps): ReactNode {
  const [opener] = useState(findOpener);
  return (
    <Primitive.Content
      data-slot="dialog-content"
      {...(description ? {} : { "aria-describedby": undefined })}
      // A stray click must not discard what was typed, nor a provider's own window close the dialog.
      onInteractOutside={(event) => event.preventDefault()}
      onCloseAutoFocus={() => opener?.focus()}
      className={cn(
        "bg-card shadow-overlay animate-in max-sm:slide-in-from-bottom-8 sm:zoom-in-98 relative mt-auto flex w-full flex-col gap-5 rounded-t-2xl border p-5 outline-none sm:my-auto sm:max-w-lg sm:rounded-xl sm:p-6",
        className,
      )}
      {...props}
    >
      <div className="space-y-1 pr-8">
        <Primitive.Title className="text-lg font-semibold tracking-tight">{title}</Primitive.Title>
        {description && (
          <Primitive.Description className="text-muted-foreground">
            {description}
          </Primitive.Description>
        )}
      </div>
      {children}
      <Primitive.Close asChild>
        <Button
          variant="ghost"
          size="icon-sm"
          aria-label="Close dialog"
          className="absolute top-4 right-4 sm:top-5"
        >
          <X aria-hidden />
        </Button>
      </Primitive.Close>
    </Primitive.Content>
  );
}

type DialogFooterProps = ComponentProps<"div"> & { cancelLabel?: string };

/** Cancel, followed by the buttons given. */
export function DialogFooter({
  cancelLabel = "Cancel",
  className,
  children,
  ...props
}: DialogFooterProps): ReactNode {
  return (
    <div
      data-slot="dialog-footer"
      className={cn(
        "flex flex-col-reverse gap-2 pt-1 max-sm:*:h-11 sm:flex-row sm:flex-wrap sm:justify-end",
        className,
      )}
      {...props}
    >
      <Primitive.Close asChild>
        <Button variant="outline">{cancelLabel}</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}
