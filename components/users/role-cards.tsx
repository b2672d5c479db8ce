import type { ComponentProps, ReactNode } from "react";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import type { Role } from "@/server/domain/types";

export const ROLE_LABELS: Record<Role, string> = { admin: "Administrator", member: "Member" };

const POWERS: [Role, string][] = [
  ["member", "Works with the products whose seats they hold."],
  ["admin", "Also manages users and billing, which needs no seat."],
];

export function RoleCards({
  input,
}: {
  input: (role: Role) => ComponentProps<"input">;
}): ReactNode {
  return (
    <RadioCards legend="Role">
      {POWERS.map(([role, description]) => (
        <RadioCard
          key={role}
          label={ROLE_LABELS[role]}
          description={description}
          value={role}
          {...input(role)}
        />
      ))}
    </RadioCards>
  );
}
