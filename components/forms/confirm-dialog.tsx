"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import type { Action } from "@/server/web/action-result";
import { Form } from "./form";
import { FormFailure } from "./form-failure";
import { type ActionOptions, useAction } from "./use-action";

type ConfirmDialogProps<Input, Data> = Pick<ActionOptions<Data>, "success" | "redirectTo"> & {
  title: string;
  description?: ReactNode;
  confirmLabel: string;
  destructive?: boolean;
  disabledReason?: string | false;
  action: Action<Input, Data>;
  input: NoInfer<Input>;
  onClose: () => void;
  children?: ReactNode;
};

/** Asks before it runs an action, and closes on success. It is open for as long as it is rendered. */
export function ConfirmDialog<Input, Data>(props: ConfirmDialogProps<Input, Data>): ReactNode {
  const { action, input, success, redirectTo, onClose } = props;
  const { run, pending, failure } = useAction(action, {
    success,
    redirectTo,
    onSuccess: redirectTo ? undefined : onClose,
  });

  return (
    <Dialog open onOpenChange={() => pending || onClose()}>
      <DialogContent title={props.title} description={props.description}>
        <Form onSubmit={() => run(input)}>
          {props.children}
          <FormFailure failure={failure} />
          <DialogFooter>
            <Button
              type="submit"
              variant={props.destructive ? "destructive" : "default"}
              pending={pending}
              disabledReason={props.disabledReason}
            >
              {props.confirmLabel}
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
