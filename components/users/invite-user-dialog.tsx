import type { ReactNode } from "react";
import { addUserAction } from "@/app/accounts/[accountId]/users/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { addUserSchema } from "@/server/operations/users/add-user.schema";
import { RoleCards } from "./role-cards";

export default function InviteUserDialog({ onClose }: { onClose: () => void }): ReactNode {
  const form = useActionForm(addUserAction, addUserSchema, {
    defaultValues: { name: "", email: "", role: "member" },
    success: "The invitation is on its way.",
    onSuccess: onClose,
  });
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Invite user"
        description="They get an email with a link to join. You can give them a seat right away."
      >
        <Form onSubmit={form.submit}>
          <Field label="Name" error={form.errorOf("name")}>
            <Input autoComplete="off" {...form.register("name")} />
          </Field>
          <Field label="Email" error={form.errorOf("email")}>
            <Input type="email" autoComplete="off" {...form.register("email")} />
          </Field>
          <RoleCards input={() => form.register("role")} />
          <FormFailure failure={form.failure} />
          <DialogFooter>
            <Button type="submit" pending={form.pending}>
              Send invitation
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
