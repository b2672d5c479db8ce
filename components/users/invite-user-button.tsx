"use client";

import { UserPlus } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";

const InviteUserDialog = lazy(() => import("./invite-user-dialog"));

export function InviteUserButton(): ReactNode {
  return (
    <DialogButton dialog={(close) => <InviteUserDialog onClose={close} />}>
      <UserPlus aria-hidden />
      Invite user
    </DialogButton>
  );
}
