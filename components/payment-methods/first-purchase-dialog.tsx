import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { accountPaths } from "@/server/domain/paths";

type FirstPurchaseDialogProps = { accountId: string; onClose: () => void };

export function FirstPurchaseDialog({ accountId, onClose }: FirstPurchaseDialogProps): ReactNode {
  const paths = accountPaths(accountId);
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Add payment method"
        description="Your first payment method is stored by your first purchase, of seats or of SMS credits. After that, you can add more here."
      >
        <DialogFooter>
          <ButtonLink variant="outline" href={paths.credits}>
            Add credits
          </ButtonLink>
          <ButtonLink href={paths.checkout}>Purchase seats</ButtonLink>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
