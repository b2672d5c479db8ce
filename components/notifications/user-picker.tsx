"use client";

import { Check, ChevronDown } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { useSeatsQuery } from "@/components/seats/use-seats-query";
import { cn } from "@/components/ui/cn";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { menuItemStyles, overlayStyles } from "@/components/ui/overlay-styles";
import type { PeoplePage, Person } from "@/server/views/people";
import type { User } from "./use-recipients";

type UserPickerProps = { accountId: string; selected: User[]; onToggle: (user: User) => void };

function footnote(page: PeoplePage | undefined, error: Error | null): string | null {
  if (error) return error.message;
  if (!page) return "Loading…";
  if (page.rows.length === 0) return "No user matches.";
  return page.nextCursor && "Type a name or an email address to find others.";
}

/** A combobox that searches on the server, so it is as quick with any number of users. */
export function UserPicker({ accountId, selected, onToggle }: UserPickerProps): ReactNode {
  const listId = useId();
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState("");
  const [activeIndex, setActiveIndex] = useState(0);
  const { data, error, isPlaceholderData } = useSeatsQuery<PeoplePage>(
    accountId,
    "people",
    open ? { search } : null,
  );
  const people = open ? (data?.rows ?? []) : [];
  const active = people[activeIndex];
  const activeId = active && `${listId}-${active.id}`;
  const note = footnote(data, error);

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function show(isOpen: boolean, text = ""): void {
    setOpen(isOpen);
    setSearch(text);
    setActiveIndex(0);
  }

  function choose({ id, name, email }: Person): void {
    onToggle({ userId: id, name, email });
    show(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") return show(false);
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    if (!open) show(true);
    else if (active && step) setActiveIndex((activeIndex + step + people.length) % people.length);
    // The rows of the search before are still on show while the new ones load.
    else if (active && !isPlaceholderData) choose(active);
  }

  return (
    <Field label="Select Users" className="sm:max-w-sm">
      <div className="relative">
        <Input
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={people.length > 0}
          aria-controls={listId}
          aria-activedescendant={activeId}
          placeholder="Search by name or email"
          className="pr-9"
          value={search}
          onChange={({ target }) => show(true, target.value)}
          onClick={() => setOpen(true)}
          onBlur={() => show(false)}
          onKeyDown={onKeyDown}
        />
        <ChevronDown
          aria-hidden
          className="text-muted-foreground pointer-events-none absolute top-1/2 right-3 size-4 -translate-y-1/2"
        />
        <div
          hidden={!open}
          // The focus stays in the input.
          onMouseDown={(event) => event.preventDefault()}
          className={cn(overlayStyles, "absolute inset-x-0 top-full mt-1.5 p-1")}
        >
          {people.length > 0 && (
            <ul
              id={listId}
              role="listbox"
              aria-label="Users"
              aria-multiselectable
              tabIndex={-1}
              className="max-h-72 overflow-y-auto"
            >
              {people.map((person) => {
                const isSelected = selected.some(({ userId }) => userId === person.id);
                return (
                  <li
                    key={person.id}
                    id={`${listId}-${person.id}`}
                    role="option"
                    aria-selected={isSelected}
                    className={cn(menuItemStyles, person === active && "bg-accent")}
                    onClick={() => choose(person)}
                  >
                    <div className="min-w-0 flex-1">
                      <div className="truncate">{person.name}</div>
                      <div className="text-muted-foreground truncate text-xs">{person.email}</div>
                    </div>
                    {isSelected && <Check aria-hidden />}
                  </li>
                );
              })}
            </ul>
          )}
          <p
            role="status"
            className="text-muted-foreground px-2.5 py-2 text-[0.8125rem] empty:hidden"
          >
            {note}
          </p>
        </div>
      </div>
    </Field>
  );
}
