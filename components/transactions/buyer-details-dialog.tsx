"use client";

import type { ReactNode } from "react";
import { saveBuyerDetailsAction } from "@/app/accounts/[accountId]/billing/(sections)/transactions/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useActionForm } from "@/components/forms/use-action-form";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/textarea";
import { LIMITS } from "@/server/domain/limits";
import { countCharacters } from "@/server/domain/text";
import { updateAccountSchema } from "@/server/operations/accounts/update-account.schema";

const LIMIT = LIMITS.buyerDetailsCharacters;
const schema = updateAccountSchema.pick({ buyerDetails: true });

type BuyerDetailsDialogProps = { saved: string | null; onClose: () => void };

export default function BuyerDetailsDialog({ saved, onClose }: BuyerDetailsDialogProps): ReactNode {
  const form = useActionForm(saveBuyerDetailsAction, schema, {
    defaultValues: { buyerDetails: saved ?? "" },
    success: "Buyer details saved.",
    onSuccess: onClose,
  });
  const count = countCharacters(form.watch("buyerDetails") ?? "");
  const counter = (
    <span className={cn("tabular-nums", count > LIMIT && "text-destructive font-medium")}>
      {count}/{LIMIT}
    </span>
  );

  return (
    <Dialog open onOpenChange={() => form.pending || onClose()}>
      <DialogContent
        title="Buyer details on invoice"
        description="Printed under your address on later invoices. Those already issued do not change."
      >
        <Form onSubmit={form.submit}>
          <Field
            label="Buyer details"
            hint="For example a purchase order number, a department or a cost center."
            error={form.errorOf("buyerDetails")}
            aside={counter}
          >
            <Textarea rows={5} dir="auto" {...form.register("buyerDetails")} />
          </Field>
          <FormFailure failure={form.failure} />
          <DialogFooter>
            <Button type="submit" pending={form.pending}>
              Save
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
