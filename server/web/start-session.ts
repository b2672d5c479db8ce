import { redirect } from "next/navigation";
import { landingPath } from "../auth/access";
import { localPath } from "../auth/local-path";
import { isAccessDenied, refusalIn, signIn } from "./next-auth";
import { currentUser } from "./session";

/** Sets the cookie, and goes on to `next` if that is a page of ours. */
export async function startPasswordSession({
  email,
  password,
  next,
}: {
  email: string;
  password: string;
  next?: string;
}): Promise<never> {
  try {
    await signIn("password", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    throw refusalIn(error) ?? error;
  }
  redirect(localPath(next) ?? (await homePath()));
}

/** False if the link is no longer usable. */
export async function startLinkSession(token: string): Promise<boolean> {
  try {
    await signIn("link", { token, redirect: false, redirectTo: "/" });
    return true;
  } catch (error) {
    if (isAccessDenied(error)) return false;
    throw error;
  }
}

export async function homePath(): Promise<string> {
  const user = await currentUser();
  return user ? landingPath(user) : "/sign-in";
}
