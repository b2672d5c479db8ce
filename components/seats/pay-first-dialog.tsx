import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { accountPaths } from "@/server/domain/paths";
import type { Closable } from "./dialog-buttons";

type PayFirstDialogProps = Closable & { accountId: string; goal: string };

export default function PayFirstDialog({
  accountId,
  goal,
  onClose,
}: PayFirstDialogProps): ReactNode {
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Pay the renewal first"
        description={`Your last renewal has not been paid. Once it is, you can ${goal}.`}
      >
        <DialogFooter>
          <ButtonLink href={accountPaths(accountId).resumePayment}>Resume payment</ButtonLink>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
