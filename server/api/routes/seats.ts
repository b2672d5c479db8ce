import { z } from "zod";
import { assignSeat } from "../../operations/seats/assign-seat";
import { unassignSeat } from "../../operations/seats/unassign-seat";
import { readEntitlements } from "../../views/entitlements";
import { showUser, userAnswer } from "../answers/user";
import { type Resource, route } from "../route";

const entitlementsAnswer = z
  .object({
    access: z.boolean().describe("For what needs no seat. False when suspended or deleted."),
    products: z
      .record(z.string(), z.boolean())
      .describe("True for each seat that the user holds, while the account is active or past due."),
  })
  .meta({ id: "Entitlements", description: "What a user may use now." });

export const seatRoutes: Resource = {
  name: "Seats",
  description: "Who may use which product.",
  routes: [
    route({
      id: "getEntitlements",
      method: "GET",
      path: "/accounts/{accountId}/users/{userId}/entitlements",
      summary: "Check entitlements",
      description: "It costs one query, so your product can ask on every request.",
      answer: entitlementsAnswer,
      handle: ({ params }) => readEntitlements(params.accountId, params.userId),
    }),
    route({
      id: "assignSeat",
      method: "PUT",
      path: "/accounts/{accountId}/users/{userId}/seats/{product}",
      summary: "Assign a seat",
      description: "Answers 409 `no_free_seat` when every paid seat is taken.",
      answer: userAnswer,
      async handle({ params: { accountId, ...seat }, caller }) {
        await assignSeat(accountId, seat, caller);
        return showUser(accountId, seat.userId);
      },
    }),
    route({
      id: "unassignSeat",
      method: "DELETE",
      path: "/accounts/{accountId}/users/{userId}/seats/{product}",
      summary: "Unassign a seat",
      description: "The seat stays paid for, and is free for someone else.",
      answer: userAnswer,
      async handle({ params: { accountId, ...seat }, caller }) {
        await unassignSeat(accountId, seat, caller);
        return showUser(accountId, seat.userId);
      },
    }),
  ],
};
