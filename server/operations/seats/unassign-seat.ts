import { and, eq } from "drizzle-orm";
import { seatAssignments } from "../../../db/schema/subscriptions";
import type { Caller } from "../../accounts/caller";
import { findMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { freeSeats } from "../../subscriptions/assignments";
import { productName, type Seat } from "./seat";

/** The seat stays paid for, and is free for someone else. */
export function unassignSeat(
  accountId: string,
  { userId, product }: Seat,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const name = productName(change, product);
    const member = await findMember(change.tx, accountId, userId);
    const freed = await freeSeats(
      change,
      and(eq(seatAssignments.userId, userId), eq(seatAssignments.product, product)),
    );
    if (freed > 0) change.record(`Unassigned the ${name} seat of ${member.name}.`);
  });
}
