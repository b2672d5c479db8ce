"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ScriptButton } from "@/components/forms/script-button";
import { type ActionOptions, useAction } from "@/components/forms/use-action";
import type { ButtonProps } from "@/components/ui/button";
import { toast } from "@/components/ui/toast";
import type { Action } from "@/server/web/action-result";
import { FormButton } from "./dialogs/form-dialog";
import { mayHaveChangedPage, plainError } from "./failures";

type ActionButtonProps<Input, Data> = Pick<ButtonProps, "variant" | "size"> & {
  action: Action<Input, Data>;
  input: NoInfer<Input>;
  success: NonNullable<ActionOptions<Data>["success"]>;
  children: string;
};

export function ActionButton<Input, Data>({
  action,
  input,
  success,
  ...button
}: ActionButtonProps<Input, Data>): ReactNode {
  const router = useRouter();
  const { run, pending } = useAction(action, {
    success,
    onFailure(failure) {
      toast.error(plainError(failure.message));
      if (mayHaveChangedPage(failure)) router.refresh();
    },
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
  const { children, confirmLabel, input, leaveTo, ...dialog } = props;
  return (
    <FormButton
      {...dialog}
      label={children}
      submitLabel={confirmLabel}
      destructive
      input={() => input}
      redirectTo={leaveTo ? () => leaveTo : undefined}
    />
  );
}
