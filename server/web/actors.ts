import type { Access, Viewer } from "../auth/access";
import type { Actor } from "../domain/types";

export function userActor({ user, membership }: Access): Actor {
  return { kind: "user", id: user.id, name: membership.name };
}

export function staffActor(user: Viewer): Actor {
  return { kind: "staff", id: user.id, name: user.name };
}
