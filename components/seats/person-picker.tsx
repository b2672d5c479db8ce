import { X } from "lucide-react";
import { type ReactNode, useDeferredValue, useState } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { FieldError } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Skeleton } from "@/components/ui/skeleton";
import type { PeoplePage, Person } from "@/server/views/people";
import { useSeatsQuery } from "./use-seats-query";

export type Picked = Pick<Person, "id" | "name">;

type PersonPickerProps = {
  accountId: string;
  among: { holding: string } | { lacking: string };
  legend: string;
  hint: string;
  /** Shown in place of the list when there is no one to choose from. */
  nobody: string;
  most: number;
  picked: Picked[];
  onChange: (picked: Picked[]) => void;
};

/** Chooses a few among any number of users: it lists one page, and searches for the rest. */
export function PersonPicker(props: PersonPickerProps): ReactNode {
  const { accountId, among, most, picked, onChange } = props;
  const [typed, setTyped] = useState("");
  const search = useDeferredValue(typed);
  const { data, error } = useSeatsQuery<PeoplePage>(accountId, "people", { ...among, search });
  const isPicked = (id: string): boolean => picked.some((person) => person.id === id);
  const drop = (id: string): void => onChange(picked.filter((person) => person.id !== id));
  const isFull = picked.length >= most;
  const unlisted = picked.filter(({ id }) => !data?.rows.some((person) => person.id === id));

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="mb-0 font-medium">{props.legend}</legend>
      <p className="text-muted-foreground text-[0.8125rem]">
        {props.hint} {picked.length.toLocaleString("en-US")} of {most.toLocaleString("en-US")}{" "}
        chosen.{isFull && " Clear one to choose another."}
      </p>
      <div className="rounded-lg border">
        <Input
          type="search"
          aria-label="Search users"
          placeholder="Search by name or email"
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          // Enter would confirm the dialog, and may be a payment.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          className="rounded-b-none border-x-0 border-t-0 shadow-none"
        />
        <div className="h-28 overflow-y-auto px-3 py-1.5">
          {!data && !error && <Skeleton className="mt-2 w-1/2" />}
          <FieldError>{error?.message}</FieldError>
          {data?.rows.map(({ id, name, email }) => (
            <Checkbox
              key={id}
              className="py-1 has-disabled:cursor-not-allowed"
              checked={isPicked(id)}
              disabled={isFull && !isPicked(id)}
              onChange={() => (isPicked(id) ? drop(id) : onChange([...picked, { id, name }]))}
              label={
                <span className="block truncate">
                  {name} <span className="text-muted-foreground">{email}</span>
                </span>
              }
            />
          ))}
          {data && (data.rows.length === 0 || data.nextCursor) && (
            <p className="text-muted-foreground py-1">
              {data.nextCursor ? "Search to find the others." : search ? "No match." : props.nobody}
            </p>
          )}
        </div>
      </div>
      {data && unlisted.length > 0 && <PickedElsewhere people={unlisted} onDrop={drop} />}
    </fieldset>
  );
}

type PickedElsewhereProps = { people: Picked[]; onDrop: (id: string) => void };

/** Keeps in sight those who were chosen and are not in the list as it is searched now. */
function PickedElsewhere({ people, onDrop }: PickedElsewhereProps): ReactNode {
  return (
    <div className="flex max-h-20 flex-wrap gap-1.5 overflow-y-auto">
      {people.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          aria-label={`Deselect ${name}`}
          onClick={() => onDrop(id)}
          className="bg-accent flex h-6 max-w-full items-center gap-1 rounded-md px-2 text-xs font-medium"
        >
          <span className="truncate">{name}</span>
          <X aria-hidden className="size-3 shrink-0" />
        </button>
      ))}
    </div>
  );
}
