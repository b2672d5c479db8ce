"use client";

import type { ReactNode } from "react";
import { saveBusinessAction } from "@/app/accounts/[accountId]/billing/(sections)/transactions/actions";
import { BusinessFields } from "@/components/business/business-fields";
import { useBusinessForm } from "@/components/business/use-business-form";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import type { Business } from "@/server/domain/types";
import type { AddressRules } from "@/server/views/address-rules";

export type BusinessProps = { business: Business | null; rules: AddressRules };

export default function BusinessDialog({
  business,
  rules,
  onClose,
}: BusinessProps & { onClose: () => void }): ReactNode {
  const form = useBusinessForm(business, rules);
  const { run, pending, failure, clearFailure } = useAction(saveBusinessAction, {
    success: "Business details saved.",
    onSuccess: onClose,
    onFailure(failed) {
      if (form.showFailure(failed)) clearFailure();
    },
  });

  return (
    <Dialog open onOpenChange={() => pending || onClose()}>
      <DialogContent
        title="Edit business details"
        description="They appear on later invoices, and decide their tax. Those already issued do not change."
        className="sm:max-w-xl"
      >
        <Form onSubmit={() => form.validate() && run(form.getValues())}>
          <BusinessFields form={form} />
          <FormFailure failure={failure} />
          <DialogFooter>
            <Button type="submit" pending={pending}>
              Save
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
