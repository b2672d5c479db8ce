import { useState } from "react";
import type { Recipient } from "@/server/views/recipients";

export type User = Pick<Recipient, "userId" | "name" | "email">;

type Edit = { recipient: Recipient; listed: boolean };

export type Recipients = {
  listed: Recipient[];
  /** Only those who were touched, so that a save undoes no other administrator's work. */
  changed: Omit<Recipient, "name" | "email">[];
  update: (recipient: Recipient) => void;
  /** Puts a user on the list, or takes them off it. */
  toggle: (user: User) => void;
  forgetEdits: () => void;
};

const NOTHING = { advanceNotice: false, payments: false, failures: false, cardExpiry: false };

/** The saved recipients, with the edits not yet saved laid over them. */
export function useRecipients(saved: Recipient[]): Recipients {
  const [edits, setEdits] = useState<Edit[]>([]);
  const unedited = saved.map((recipient) => ({ recipient, listed: true }));
  const rows = new Map([...unedited, ...edits].map((row) => [row.recipient.userId, row]));

  function edit(next: Edit): void {
    setEdits((earlier) => [...earlier, next]);
  }

  return {
    listed: [...rows.values()].filter(({ listed }) => listed).map(({ recipient }) => recipient),
    changed: [...rows.values()]
      .filter((row) => edits.includes(row))
      .map(({ recipient: { name, email, ...choices }, listed }) =>
        listed ? choices : { ...choices, ...NOTHING },
      ),
    update: (recipient) => edit({ recipient, listed: true }),
    toggle(user) {
      const row = rows.get(user.userId);
      edit({ recipient: row?.recipient ?? { ...user, ...NOTHING }, listed: !row?.listed });
    },
    forgetEdits: () => setEdits([]),
  };
}
