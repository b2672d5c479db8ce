import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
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
          <Button asChild variant="outline">
            <Link href={paths.credits}>Add credits</Link>
          </Button>
          <Button asChild>
            <Link href={paths.checkout}>Purchase seats</Link>
          </Button>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
