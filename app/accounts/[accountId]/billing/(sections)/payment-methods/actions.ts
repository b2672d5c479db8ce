"use server";

import {
  addPaymentMethod,
  addPaymentMethodSchema,
  finishAddingMethod,
  finishAddingMethodSchema,
} from "@/server/operations/methods/add-payment-method";
import {
  makeMethodPrimary,
  makeMethodPrimarySchema,
} from "@/server/operations/methods/make-method-primary";
import {
  removePaymentMethod,
  removePaymentMethodSchema,
} from "@/server/operations/methods/remove-payment-method";
import { administratorAction } from "@/server/web/actions";

export const addPaymentMethodAction = administratorAction(
  "addPaymentMethod",
  addPaymentMethodSchema,
  addPaymentMethod,
);

export const finishAddingMethodAction = administratorAction(
  "finishAddingMethod",
  finishAddingMethodSchema,
  finishAddingMethod,
);

export const makeMethodPrimaryAction = administratorAction(
  "makeMethodPrimary",
  makeMethodPrimarySchema,
  makeMethodPrimary,
);

export const removePaymentMethodAction = administratorAction(
  "removePaymentMethod",
  removePaymentMethodSchema,
  removePaymentMethod,
);
