const BASE = "http://perseat.invalid";

/** The path if a browser would stay on this site by following it, and otherwise null. */
export function localPath(candidate: unknown): string | null {
  if (typeof candidate !== "string" || !candidate.startsWith("/")) return null;
  const url = URL.parse(candidate, BASE);
  // "/.//host" stays here as written, but its normal form would not.
  if (url?.origin !== BASE || url.pathname.startsWith("//")) return null;
  return url.pathname + url.search;
}
