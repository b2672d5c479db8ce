"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { type ActionOptions, useAction } from "@/components/forms/use-action";
import { Button, type ButtonProps } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Refusal } from "@/server/domain/refusal";
import type { Action } from "@/server/web/action-result";
import { mayHaveChangedPage } from "../failures";

type FieldErrors = Record<string, string | undefined>;

type FormDialogProps<Input, Data> = Pick<
  ActionOptions<Data>,
  "success" | "onSuccess" | "redirectTo"
> & {
  title: string;
  description?: ReactNode;
  submitLabel: string;
  destructive?: boolean;
  action: Action<Input, Data>;
  /** Makes the input from the named fields. It may throw an `invalidField`. */
  input: (field: (name: string) => string) => NoInfer<Input>;
  onClose: () => void;
  children?: (errors: FieldErrors) => ReactNode;
};

/** A few fields and one action. The server checks them, and its objections show at the fields. */
export function FormDialog<Input, Data>(props: FormDialogProps<Input, Data>): ReactNode {
  const { action, input, success, redirectTo, onClose, onSuccess = onClose } = props;
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [errors, setErrors] = useState<FieldErrors | null>(null);
  const { run, pending, failure } = useAction(action, {
    success,
    redirectTo,
    onSuccess: redirectTo ? undefined : onSuccess,
    onFailure: ({ fields }) => showAtFields(fields),
  });

  function showAtFields(fields: FieldErrors = {}): void {
    const controls = form.current?.querySelectorAll<HTMLInputElement>("[name]") ?? [];
    const first = [...controls].find(({ name }) => fields[name]);
    first?.focus();
    setErrors(first ? fields : null);
  }

  async function submit(data: FormData): Promise<void> {
    setErrors(null);
    try {
      await run(input((name) => String(data.get(name) ?? "").trim()));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      showAtFields(error.details.fields);
    }
  }

  function dismiss(): void {
    if (pending) return;
    onClose();
    if (failure && mayHaveChangedPage(failure)) router.refresh();
  }

  return (
    <Dialog open onOpenChange={dismiss}>
      <DialogContent title={props.title} description={props.description}>
        <Form ref={form} onSubmit={submit}>
          {props.children?.(errors ?? {})}
          <FormFailure failure={errors ? null : failure} />
          <DialogFooter>
            <Button
              type="submit"
              variant={props.destructive ? "destructive" : "default"}
              pending={pending}
            >
              {props.submitLabel}
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}

type FormButtonProps<Input, Data> = Omit<FormDialogProps<Input, Data>, "onClose" | "onSuccess"> &
  Pick<ButtonProps, "variant" | "size"> & { label: string };

export function FormButton<Input, Data>({
  label,
  variant = "outline",
  size = "sm",
  ...dialog
}: FormButtonProps<Input, Data>): ReactNode {
  return (
    <DialogButton
      variant={variant}
      size={size}
      dialog={(close) => <FormDialog {...dialog} onClose={close} />}
    >
      {label}
    </DialogButton>
  );
}
