import { decode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { cache } from "react";
import { findAccess, findViewer, type Session, type Viewer } from "../auth/access";
import { sessionCookie } from "./session-cookie";

// `auth()` would also sign a new cookie on each call, which costs more than a page's queries.
async function readSession(): Promise<Session | null> {
  const jar = await cookies();
  const { name, secret } = sessionCookie();
  const token = jar.get(name)?.value;
  const claims = await decode<{ session: Session }>({ token, secret, salt: name }).catch(
    () => null,
  );
  return claims?.session ?? null;
}

/** Read once for a page and all its layouts. */
export const currentUser = cache(async (): Promise<Viewer | null> => {
  const session = await readSession();
  return session && findViewer(session);
});

export const currentAccess = cache(findAccess);
