import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import type { Membership } from "../../../db/schema/accounts";
import { seatAssignments } from "../../../db/schema/subscriptions";
import { users } from "../../../db/schema/users";
import { findMember } from "../../accounts/members";
import { readAccount } from "../../billing/with-account";
import { ROLES } from "../../domain/types";
import { notificationChoicesSchema } from "../../operations/users/set-notifications";
import { db } from "../../platform/database";
import { instant } from "./values";

export const notificationsAnswer = z
  .object(notificationChoicesSchema.shape)
  .meta({ id: "Notifications", description: "Which billing emails a user receives." });

export const userAnswer = z
  .object({
    id: z.string().describe("The same in every account that the person belongs to."),
    accountId: z.string(),
    externalId: z.string().nullable(),
    name: z.string(),
    email: z.string(),
    role: z.enum(ROLES),
    seats: z.array(z.string()).describe("The products of which the user holds a seat."),
    notifications: notificationsAnswer,
    createdAt: instant,
  })
  .meta({ id: "User", description: "A person in an account." });

type UserAnswer = z.input<typeof userAnswer>;

export async function presentUsers(
  accountId: string,
  members: Membership[],
): Promise<UserAnswer[]> {
  const rows = await db()
    .select({ userId: users.id, email: users.email, product: seatAssignments.product })
    .from(users)
    .leftJoin(
      seatAssignments,
      and(eq(seatAssignments.accountId, accountId), eq(seatAssignments.userId, users.id)),
    )
    .where(
      inArray(
        users.id,
        members.map(({ userId }) => userId),
      ),
    )
    .orderBy(seatAssignments.product);
  return members.map((member) => {
    const own = rows.filter(({ userId }) => userId === member.userId);
    const seats = own.flatMap(({ product }) => product ?? []);
    return {
      ...member,
      id: member.userId,
      email: own[0]?.email ?? "",
      seats,
      notifications: member,
    };
  });
}

export async function showUser(accountId: string, userId: string): Promise<UserAnswer> {
  await readAccount(accountId);
  const [user] = await presentUsers(accountId, [await findMember(db(), accountId, userId)]);
  return user as UserAnswer;
}
