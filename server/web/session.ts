import { decode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { cache } from "react";
import { findAccess, findViewer, type Session, type Viewer } from "../auth/access";
import { endSession, hasSessionEnded } from "../auth/ended-sessions";
import { sessionCookie } from "./session-cookie";

/** next-auth gives each cookie an id, `jti`, and an end in seconds, `exp`. */
type Claims = { session: Session; jti: string; exp: number };

// `auth()` would also sign a new cookie on each call, which costs more than a page's queries.
async function readClaims(): Promise<Claims | null> {
  const jar = await cookies();
  const { name, secret } = sessionCookie();
  const token = jar.get(name)?.value;
  return decode<Claims>({ token, secret, salt: name }).catch(() => null);
}

/** Read once for a page and all its layouts. */
export const currentUser = cache(async (): Promise<Viewer | null> => {
  const claims = await readClaims();
  if (!claims?.session) return null;
  const [user, ended] = await Promise.all([
    findViewer(claims.session),
    hasSessionEnded(claims.jti),
  ]);
  return ended ? null : user;
});

export async function endCurrentSession(): Promise<void> {
  const claims = await readClaims();
  if (claims) await endSession(claims.jti, new Date(claims.exp * 1000));
}

export const currentAccess = cache(findAccess);
