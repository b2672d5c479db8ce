"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { DialogButton } from "@/components/forms/dialog-button";
import { ScriptButton } from "@/components/forms/script-button";
import { useAction } from "@/components/forms/use-action";
import type { ButtonProps } from "@/components/ui/button";
import type { Action } from "@/server/web/action-result";

type ActionButtonProps<Input, Data> = Pick<ButtonProps, "variant" | "size" | "children"> & {
  action: Action<Input, Data>;
  input: NoInfer<Input>;
  success: string;
};

// A retry that fails has still changed its row, so both buttons reload the page's data after one.

export function ActionButton<Input, Data>({
  action,
  input,
  success,
  ...button
}: ActionButtonProps<Input, Data>): ReactNode {
  const router = useRouter();
  const { run, pending } = useAction(action, {
    success,
    toastFailure: true,
    onFailure: () => router.refresh(),
  });
  return (
    <ScriptButton
      variant="outline"
      size="sm"
      pending={pending}
      onClick={() => run(input)}
      {...button}
    />
  );
}

type ConfirmButtonProps<Input, Data> = ActionButtonProps<Input, Data> & {
  title: string;
  description: ReactNode;
  confirmLabel: string;
  /** Where to go afterwards, from a page that the action removes. */
  leaveTo?: string;
};

/** For what cannot be taken back. */
export function ConfirmButton<Input, Data>(props: ConfirmButtonProps<Input, Data>): ReactNode {
  const { variant = "outline", size = "sm", children, leaveTo, ...dialog } = props;
  const router = useRouter();
  return (
    <DialogButton
      variant={variant}
      size={size}
      dialog={(close) => (
        <ConfirmDialog
          {...dialog}
          destructive
          redirectTo={leaveTo ? () => leaveTo : undefined}
          onClose={() => {
            close();
            router.refresh();
          }}
        />
      )}
    >
      {children}
    </DialogButton>
  );
}
