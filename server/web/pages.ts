import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { Access, Viewer } from "../auth/access";
import { accountPaths } from "../domain/paths";
import { Refusal } from "../domain/refusal";
import {
  authorizeAdministrator,
  authorizeMember,
  authorizeStaff,
  authorizeUser,
} from "./authorize";
import { REQUESTED_PATH_HEADER, signInPath } from "./requested-path";

// Every page calls one of these itself. A layout's check protects nothing below it, because a
// browser can ask for a page without its layouts.

export type SearchParams = Record<string, string | string[] | undefined>;

export type AccountPageProps<Params = unknown> = {
  params: Promise<{ accountId: string } & Params>;
  searchParams: Promise<SearchParams>;
};

export type AccountLayoutProps = Pick<AccountPageProps, "params"> & { children: ReactNode };

export function requireUser(): Promise<Viewer> {
  return admit(authorizeUser());
}

export function requireMember(accountId: string): Promise<Access> {
  return admit(authorizeMember(accountId));
}

/** A member is sent to their own page, which tells them to ask an administrator. */
export function requireAdministrator(accountId: string): Promise<Access> {
  return admit(authorizeAdministrator(accountId), accountPaths(accountId).home);
}

export function requireStaff(): Promise<Viewer> {
  return admit(authorizeStaff());
}

/** Shows the not-found page where a read is refused as `not_found`. */
export async function orNotFound<T>(read: Promise<T>): Promise<T> {
  try {
    return await read;
  } catch (error) {
    if (error instanceof Refusal && error.code === "not_found") notFound();
    throw error;
  }
}

async function admit<T>(check: Promise<T>, pathIfForbidden = "/"): Promise<T> {
  try {
    return await orNotFound(check);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.code === "forbidden") redirect(pathIfForbidden);
    redirect(signInPath((await headers()).get(REQUESTED_PATH_HEADER)));
  }
}
