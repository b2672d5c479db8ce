import { useEffect } from "react";

/** Keeps the address bar at `url`, without a request or a new history entry. Null leaves it alone. */
export function useAddress(url: string | null): void {
  useEffect(() => {
    if (url === null) return;
    // On a first load Next takes over the history only after this effect. Writing before that
    // would wipe its record of the page, and Back would then do nothing.
    const timer = setTimeout(() => window.history.replaceState(null, "", url));
    return () => clearTimeout(timer);
  }, [url]);
}
