"use client";

import { type ReactNode, useState } from "react";
import { inviteUserAction } from "@/app/accounts/[accountId]/users/actions";
import { useAction } from "@/components/forms/use-action";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuDots,
  DropdownMenuItem,
  DropdownMenuSeparator,
} from "@/components/ui/dropdown-menu";
import type { Person } from "@/server/views/people";
import { ChangeRoleDialog, RemoveUserDialog } from "./user-dialogs";

type UserMenuProps = { person: Person; isViewer: boolean; mustStay: boolean };

export function UserMenu({ person, isViewer, mustStay }: UserMenuProps): ReactNode {
  const [dialog, setDialog] = useState<"role" | "remove" | null>(null);
  const invitation = useAction(inviteUserAction, {
    success: `An invitation is on its way to ${person.email}.`,
    toastFailure: true,
  });
  const dialogProps = { person, isViewer, onClose: () => setDialog(null) };

  return (
    <>
      <DropdownMenu>
        <DropdownMenuDots label={`Actions for ${person.name}`} />
        <DropdownMenuContent>
          <DropdownMenuItem disabled={mustStay} onSelect={() => setDialog("role")}>
            Change role
          </DropdownMenuItem>
          {!isViewer && (
            <DropdownMenuItem onSelect={() => invitation.run({ userId: person.id })}>
              Resend invitation
            </DropdownMenuItem>
          )}
          <DropdownMenuSeparator />
          <DropdownMenuItem
            variant={mustStay ? "default" : "destructive"}
            disabled={mustStay}
            onSelect={() => setDialog("remove")}
          >
            {isViewer ? "Leave account" : "Remove"}
          </DropdownMenuItem>
          {mustStay && (
            <p className="text-muted-foreground max-w-56 px-2.5 py-1.5 text-xs whitespace-normal">
              You are the last administrator. Make someone else one first.
            </p>
          )}
        </DropdownMenuContent>
      </DropdownMenu>
      {dialog === "role" && <ChangeRoleDialog {...dialogProps} />}
      {dialog === "remove" && <RemoveUserDialog {...dialogProps} />}
    </>
  );
}
