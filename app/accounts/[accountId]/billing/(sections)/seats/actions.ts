"use server";

import { z } from "zod";
import { assignSeat } from "@/server/operations/seats/assign-seat";
import { seatSchema } from "@/server/operations/seats/seat";
import { unassignSeat } from "@/server/operations/seats/unassign-seat";
import { cancelSubscription } from "@/server/operations/subscription/cancel-subscription";
import { changeCycle, changeCycleSchema } from "@/server/operations/subscription/change-cycle";
import { changeSeats, changeSeatsSchema } from "@/server/operations/subscription/change-seats";
import { administratorAction } from "@/server/web/actions";

export const changeSeatsAction = administratorAction("changeSeats", changeSeatsSchema, changeSeats);

/** No refresh: the page behind the dialog would announce the dialog's own unfinished payment. */
export const payForSeatsAction = administratorAction(
  "payForSeats",
  changeSeatsSchema,
  changeSeats,
  { refresh: false },
);

export const changeCycleAction = administratorAction("changeCycle", changeCycleSchema, changeCycle);

export const cancelSubscriptionAction = administratorAction(
  "cancelSubscription",
  z.strictObject({}),
  cancelSubscription,
);

export const assignSeatAction = administratorAction("assignSeat", seatSchema, assignSeat);

export const unassignSeatAction = administratorAction("unassignSeat", seatSchema, unassignSeat);
