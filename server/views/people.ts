import { and, desc, eq, gt, ilike, inArray, ne, or, type SQL, sql } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { seatAssignments as assignments } from "../../db/schema/subscriptions";
import { users } from "../../db/schema/users";
import type { Role } from "../domain/types";
import { db } from "../platform/database";
import { ofProduct } from "../subscriptions/assignments";
import { escapeLike } from "./like-pattern";
import { cutPage, type Page, parseCursor } from "./list-position";
import type { ProductSeats } from "./seats";

const PAGE_SIZE = 20;

export type Person = { id: string; name: string; email: string; role: Role; seats: string[] };
export type PeoplePage = Page<Person>;

/** As it comes from a URL. `holding` and `lacking` name a product. */
type PeopleQuery = Partial<Record<"search" | "cursor" | "holding" | "lacking", unknown>>;

/** Postgres cannot take a NUL, and no name or id holds a control character. */
function textOf(value: unknown): string {
  return typeof value === "string" ? value.replace(/[\p{Cc}\p{Cs}]/gu, "").trim() : "";
}

function matches(search: string): SQL | undefined {
  const pattern = `%${escapeLike(search)}%`;
  return or(ilike(memberships.name, pattern), ilike(users.email, pattern));
}

const ownSeats = and(
  eq(assignments.accountId, memberships.accountId),
  eq(assignments.userId, memberships.userId),
);

function holds(product: string): SQL {
  return sql`exists (select from ${assignments} where ${ownSeats} and ${assignments.product} = ${product})`;
}

/** One page of an account's users, oldest first, with the products whose seats they hold. */
export async function listPeople(
  accountId: string,
  query: PeopleQuery,
  size = PAGE_SIZE,
): Promise<PeoplePage> {
  const [search, holding, lacking] = [query.search, query.holding, query.lacking].map(textOf);
  const after = parseCursor(query.cursor);
  const rows = await db()
    .select({
      seq: memberships.seq,
      id: memberships.userId,
      name: memberships.name,
      email: users.email,
      role: memberships.role,
      seats: sql<
        string[]
      >`array(select ${assignments.product} from ${assignments} where ${ownSeats})`,
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(
      and(
        eq(memberships.accountId, accountId),
        after ? gt(memberships.seq, after) : undefined,
        search ? matches(search) : undefined,
        holding ? holds(holding) : undefined,
        lacking ? sql`not ${holds(lacking)}` : undefined,
      ),
    )
    .orderBy(memberships.seq)
    .limit(size + 1);
  return cutPage(rows, size);
}

/** Those of the users who lose the product's seat at renewal: first the chosen, then the newest. */
export async function whoLosesSeat(
  accountId: string,
  { id, assigned, next }: ProductSeats,
  userIds: string[],
): Promise<string[]> {
  if (assigned <= next) return [];
  const leaving = db()
    .select({ userId: assignments.userId })
    .from(assignments)
    .where(ofProduct(accountId, id))
    .orderBy(desc(assignments.releasing), desc(assignments.seq))
    .limit(assigned - next)
    .as("leaving");
  const rows = await db().select().from(leaving).where(inArray(leaving.userId, userIds));
  return rows.map(({ userId }) => userId);
}

/** Those whom an administrator has already chosen to lose the product's seat. */
export function listChosenToLoseSeat(
  accountId: string,
  product: string,
): Promise<Pick<Person, "id" | "name">[]> {
  return db()
    .select({ id: memberships.userId, name: memberships.name })
    .from(assignments)
    .innerJoin(memberships, ownSeats)
    .where(and(ofProduct(accountId, product), eq(assignments.releasing, true)))
    .orderBy(desc(assignments.seq));
}

export async function listSeatsOf(accountId: string, userId: string): Promise<string[]> {
  const rows = await db()
    .select({ product: assignments.product })
    .from(assignments)
    .where(and(eq(assignments.accountId, accountId), eq(assignments.userId, userId)));
  return rows.map(({ product }) => product);
}

/** The oldest few administrators besides this user. */
export function listOtherAdministrators(
  accountId: string,
  userId: string,
): Promise<Pick<Person, "id" | "name" | "email">[]> {
  return db()
    .select({ id: memberships.userId, name: memberships.name, email: users.email })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(
      and(
        eq(memberships.accountId, accountId),
        eq(memberships.role, "admin"),
        ne(memberships.userId, userId),
      ),
    )
    .orderBy(memberships.seq)
    .limit(5);
}
