import { type ReactNode, useState } from "react";
import {
  changeRoleAction,
  leaveAccountAction,
  removeUserAction,
} from "@/app/accounts/[accountId]/users/actions";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { Alert } from "@/components/ui/alert";
import type { Person } from "@/server/views/people";
import { RoleCards } from "./role-cards";

type UserDialogProps = { person: Person; isViewer: boolean; onClose: () => void };

export function ChangeRoleDialog({ person, isViewer, onClose }: UserDialogProps): ReactNode {
  const [role, setRole] = useState(person.role);
  return (
    <ConfirmDialog
      title="Change role"
      description={`${person.name} (${person.email}) keeps their seats.`}
      confirmLabel="Change role"
      disabledReason={role === person.role && "Choose another role first."}
      action={changeRoleAction}
      input={{ userId: person.id, role }}
      success={`${person.name} is now ${role === "admin" ? "an administrator" : "a member"}.`}
      onClose={onClose}
    >
      <RoleCards
        input={(choice) => ({
          name: "role",
          checked: role === choice,
          onChange: () => setRole(choice),
        })}
      />
      {isViewer && role === "member" && (
        <Alert tone="warning">
          You will no longer see users or billing. Only another administrator can undo this.
        </Alert>
      )}
    </ConfirmDialog>
  );
}

export function RemoveUserDialog({ person, isViewer, onClose }: UserDialogProps): ReactNode {
  const freed = person.seats.length > 0 && (
    <p>The seats are freed for someone else, and stay paid for until they are removed on Seats.</p>
  );
  return isViewer ? (
    <ConfirmDialog
      title="Leave account"
      description="Your access ends at once. Only another administrator can invite you back."
      confirmLabel="Leave account"
      destructive
      action={leaveAccountAction}
      input={{}}
      success="You have left the account."
      redirectTo={() => "/accounts"}
      onClose={onClose}
    >
      {freed}
    </ConfirmDialog>
  ) : (
    <ConfirmDialog
      title="Remove user"
      description={`${person.name} (${person.email}) loses access at once.`}
      confirmLabel="Remove user"
      destructive
      action={removeUserAction}
      input={{ userId: person.id }}
      success={`Removed ${person.name}.`}
      onClose={onClose}
    >
      {freed}
    </ConfirmDialog>
  );
}
