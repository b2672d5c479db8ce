/** Set by proxy.ts, as a server component cannot otherwise know its URL. */
export const REQUESTED_PATH_HEADER = "x-perseat-path";

export function signInPath(next: string | null): string {
  return next && next !== "/" ? `/sign-in?${new URLSearchParams({ next })}` : "/sign-in";
}
