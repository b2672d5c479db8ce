import { and, asc, eq, or, sql } from "drizzle-orm";
import { type Membership, memberships } from "../../db/schema/accounts";
import { users } from "../../db/schema/users";
import type { NotificationKind } from "../domain/messages";
import type { Queryable } from "../platform/database";
import { preparedSelect } from "../platform/prepared-select";

/** Those who chose a kind of notification, the administrators, one user, or any address. */
export type Audience =
  NotificationKind | "administrators" | { userId: string } | { address: string };

type Person = Membership & { email: string };

/** Everyone in these accounts whom an audience other than a plain address can name. */
const selectPeople = preparedSelect(
  { membership: memberships, user: users },
  (database, tables) => {
    const { accountId, userId, role, advanceNotice, payments, failures, cardExpiry } = memberships;
    return database
      .select(tables)
      .from(memberships)
      .innerJoin(users, eq(users.id, userId))
      .where(
        and(
          sql`${accountId} = any(${sql.placeholder("accountIds")})`,
          or(
            eq(role, "admin"),
            sql`${advanceNotice} or ${payments} or ${failures} or ${cardExpiry}`,
            sql`${userId} = any(${sql.placeholder("userIds")})`,
          ),
        ),
      )
      .orderBy(asc(memberships.seq));
  },
);

function addressesOf(audience: Audience, people: Person[]): string[] {
  const emailsOf = (chosen: (person: Person) => boolean): string[] =>
    people.filter(chosen).map(({ email }) => email);
  if (audience === "administrators") return emailsOf(({ role }) => role === "admin");
  if (typeof audience === "object")
    return "address" in audience
      ? [audience.address]
      : emailsOf(({ userId }) => userId === audience.userId);
  const subscribers = emailsOf((person) => person[audience]);
  // A failure must never go unheard.
  return audience === "failures" && subscribers.length === 0
    ? addressesOf("administrators", people)
    : subscribers;
}

/** One copy of each letter for each of its recipients, however many of its audiences they are in. */
export async function addressLetters<Letter extends { accountId: string; audiences: Audience[] }>(
  tx: Queryable,
  letters: Letter[],
): Promise<(Letter & { to: string })[]> {
  if (letters.length === 0) return [];
  const userIds = letters.flatMap(({ audiences }) =>
    audiences.flatMap((audience) =>
      typeof audience === "object" && "userId" in audience ? [audience.userId] : [],
    ),
  );
  const peopleByAccount = new Map(letters.map(({ accountId }) => [accountId, [] as Person[]]));
  const accountIds = [...peopleByAccount.keys()];
  for (const { membership, user } of await selectPeople.run(tx, { accountIds, userIds }))
    peopleByAccount.get(membership.accountId)?.push({ ...membership, email: user.email });

  return letters.flatMap((letter) => {
    const people = peopleByAccount.get(letter.accountId) ?? [];
    const addresses = new Set(
      letter.audiences.flatMap((audience) => addressesOf(audience, people)),
    );
    return [...addresses].map((to) => ({ ...letter, to }));
  });
}
