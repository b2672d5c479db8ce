import type { ReactNode } from "react";
import type { Person } from "@/server/views/people";

type PersonLabelProps = { person: Pick<Person, "name" | "email">; beside?: ReactNode };

export function PersonLabel({ person: { name, email }, beside }: PersonLabelProps): ReactNode {
  const [initial = ""] = name;
  return (
    <div className="flex items-center gap-3">
      <span
        aria-hidden
        className="bg-accent text-muted-foreground grid size-8 shrink-0 place-items-center rounded-full text-xs font-semibold"
      >
        {initial.toUpperCase()}
      </span>
      <div className="min-w-0 wrap-anywhere">
        <p className="font-medium">
          <bdi>{name}</bdi> {beside}
        </p>
        <p className="text-muted-foreground text-[0.8125rem]">{email}</p>
      </div>
    </div>
  );
}
