import type { Access, Viewer } from "../auth/access";
import { notFound, Refusal } from "../domain/refusal";
import { currentAccess, currentUser } from "./session";

// The rules of access, as refusals. Pages, actions and routes each answer a refusal in their own way.

export async function authorizeUser(): Promise<Viewer> {
  const user = await currentUser();
  if (!user) throw new Refusal("unauthorized", "Your session has ended.");
  return user;
}

/** Someone else's account gets the same answer as one that does not exist. */
export async function authorizeMember(accountId: string): Promise<Access> {
  const access = await currentAccess(await authorizeUser(), accountId);
  if (!access) throw notFound("account");
  return access;
}

export async function authorizeAdministrator(accountId: string): Promise<Access> {
  const access = await authorizeMember(accountId);
  if (access.membership.role !== "admin") {
    throw new Refusal("forbidden", "Only an administrator can do this. Ask one of yours.");
  }
  return access;
}

export async function authorizeStaff(): Promise<Viewer> {
  const user = await authorizeUser();
  if (!user.staff) throw notFound("page");
  return user;
}
