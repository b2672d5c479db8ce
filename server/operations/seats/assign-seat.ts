import { and, eq } from "drizzle-orm";
import { seatAssignments } from "../../../db/schema/subscriptions";
import type { Caller } from "../../accounts/caller";
import { findMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { Refusal } from "../../domain/refusal";
import { fillFreeSeats, ofProduct } from "../../subscriptions/assignments";
import { productName, type Seat } from "./seat";

/** Assigning a seat that the user already holds changes nothing. */
export function assignSeat(
  accountId: string,
  { userId, product }: Seat,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const name = productName(change, product);
    const member = await findMember(change.tx, accountId, userId);
    if (
      await change.tx.$count(
        seatAssignments,
        and(ofProduct(accountId, product), eq(seatAssignments.userId, userId)),
      )
    )
      return;

    const seated = await fillFreeSeats(change, product, [userId]);
    if (seated.length === 0)
      throw new Refusal("no_free_seat", `No ${name} seat is free. Add seats, or unassign one.`);
    change.record(`Assigned a ${name} seat to ${member.name}.`);
  });
}
