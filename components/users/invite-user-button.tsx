"use client";

import { UserPlus } from "lucide-react";
import type { ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { lazyOverlay } from "@/components/forms/lazy-overlay";

const InviteUserDialog = lazyOverlay(() => import("./invite-user-dialog"));

export function InviteUserButton(): ReactNode {
  return (
    <DialogButton dialog={(close) => <InviteUserDialog onClose={close} />}>
      <UserPlus aria-hidden />
      Invite user
    </DialogButton>
  );
}
