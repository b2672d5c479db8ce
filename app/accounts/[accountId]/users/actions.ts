"use server";

import { z } from "zod";
import { addUser } from "@/server/operations/users/add-user";
import { addUserSchema } from "@/server/operations/users/add-user.schema";
import { inviteUser, inviteUserSchema } from "@/server/operations/users/invite-user";
import { removeUser, removeUserSchema } from "@/server/operations/users/remove-user";
import { updateUser, updateUserSchema } from "@/server/operations/users/update-user";
import { administratorAction } from "@/server/web/actions";

const person = addUserSchema.pick({ name: true, email: true, role: true });

export const addUserAction = administratorAction("addUser", person, (accountId, input, caller) =>
  addUser(accountId, { ...input, invite: true }, caller),
);

export const inviteUserAction = administratorAction("inviteUser", inviteUserSchema, inviteUser);

export const changeRoleAction = administratorAction(
  "changeRole",
  updateUserSchema.pick({ userId: true, role: true }),
  updateUser,
);

export const removeUserAction = administratorAction("removeUser", removeUserSchema, removeUser);

/** No refresh: the page is no longer theirs to see. */
export const leaveAccountAction = administratorAction(
  "leaveAccount",
  z.strictObject({}),
  (accountId, _input, caller, { user }) => removeUser(accountId, { userId: user.id }, caller),
  { refresh: false },
);
