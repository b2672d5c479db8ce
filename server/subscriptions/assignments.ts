import { and, count, desc, eq, inArray, notExists, type SQL, sql } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { seatAssignments as assignments } from "../../db/schema/subscriptions";
import type { AccountChange } from "../accounts/change";
import { invalidField } from "../domain/refusal";
import { paidSeats } from "../domain/subscription";
import type { SeatCounts, SubscriptionItem } from "../domain/types";
import type { Queryable } from "../platform/database";
import { inserts } from "../platform/rows";
import { runTogether } from "../platform/statements";

export function ofProduct(accountId: string, product: string): SQL | undefined {
  return and(eq(assignments.accountId, accountId), eq(assignments.product, product));
}

function membersAmong(accountId: string, userIds: string[]): SQL | undefined {
  return and(
    eq(memberships.accountId, accountId),
    sql`${memberships.userId} = any(${sql.param(userIds)})`,
  );
}

export async function countAssigned(tx: Queryable, accountId: string): Promise<SeatCounts> {
  const rows = await tx
    .select({ product: assignments.product, seats: count() })
    .from(assignments)
    .where(eq(assignments.accountId, accountId))
    .groupBy(assignments.product);
  return Object.fromEntries(rows.map(({ product, seats }) => [product, seats]));
}

/** Seats those of the users who hold no seat yet, as far as seats are free. Answers with their names. */
export async function fillFreeSeats(
  change: AccountChange,
  product: string,
  userIds: string[],
): Promise<string[]> {
  const { tx, account, subscription, now } = change;
  const free =
    paidSeats(subscription, product) -
    (await tx.$count(assignments, ofProduct(account.id, product)));
  if (free <= 0 || userIds.length === 0) return [];

  const seated = tx
    .select()
    .from(assignments)
    .where(and(ofProduct(account.id, product), eq(assignments.userId, memberships.userId)));
  const people = await tx
    .select({ userId: memberships.userId, name: memberships.name })
    .from(memberships)
    .where(and(membersAmong(account.id, userIds), notExists(seated)))
    .orderBy(memberships.seq)
    .limit(free);
  const seat = { accountId: account.id, product, assignedAt: now };
  await runTogether(
    tx,
    inserts(
      assignments,
      people.map(({ userId }) => ({ ...seat, userId })),
    ),
  );
  for (const { userId } of people) change.tellHostApp("seat.assigned", () => ({ userId, product }));
  return people.map(({ name }) => name);
}

/** Without a condition, all of the account's seats. Answers with how many were freed. */
export async function freeSeats(change: AccountChange, which?: SQL): Promise<number> {
  const freed = await change.tx
    .delete(assignments)
    .where(and(eq(assignments.accountId, change.account.id), which))
    .returning({ userId: assignments.userId, product: assignments.product });
  for (const seat of freed) change.tellHostApp("seat.unassigned", () => seat);
  return freed.length;
}

/** Brings a product's assignments down to its seats: first those chosen to go, then the newest. */
export async function trimAssignments(
  change: AccountChange,
  product: string,
  seats: number,
): Promise<number> {
  const { tx, account } = change;
  const excess = (await tx.$count(assignments, ofProduct(account.id, product))) - seats;
  if (excess <= 0) {
    await chooseWhoLosesSeats(change, product, []);
    return 0;
  }
  const leaving = tx
    .select({ userId: assignments.userId })
    .from(assignments)
    .where(ofProduct(account.id, product))
    .orderBy(desc(assignments.releasing), desc(assignments.seq))
    .limit(excess);
  await freeSeats(
    change,
    and(eq(assignments.product, product), inArray(assignments.userId, leaving)),
  );
  await chooseWhoLosesSeats(change, product, []);
  return excess;
}

export async function chooseWhoLosesSeats(
  { tx, account }: AccountChange,
  product: string,
  userIds: string[],
): Promise<void> {
  const chosen = sql`${assignments.userId} = any(${sql.param(userIds)}::text[])`;
  await tx
    .update(assignments)
    .set({ releasing: chosen })
    .where(and(ofProduct(account.id, product), sql`${assignments.releasing} <> (${chosen})`));
}

export async function requireSeatHolders(
  tx: Queryable,
  accountId: string,
  release: Record<string, string[]>,
): Promise<void> {
  for (const [product, userIds] of Object.entries(release)) {
    const holders = await tx.$count(
      assignments,
      and(
        ofProduct(accountId, product),
        sql`${assignments.userId} = any(${sql.param(userIds)}::text[])`,
      ),
    );
    if (holders < new Set(userIds).size)
      throw invalidField(
        `release.${product}`,
        "Only someone who holds this seat can be chosen to lose it.",
      );
  }
}

export async function requireAssignable(
  { tx, account }: AccountChange,
  items: SubscriptionItem[],
  assign: Record<string, string[]>,
): Promise<void> {
  for (const [product, userIds] of Object.entries(assign)) {
    if (userIds.length === 0) continue;
    if (!items.some((item) => item.product === product))
      throw invalidField(`assign.${product}`, "The account has no seats of this product.");
    if ((await tx.$count(memberships, membersAmong(account.id, userIds))) < new Set(userIds).size)
      throw invalidField(`assign.${product}`, "Only a user of this account can be given a seat.");
  }
}
