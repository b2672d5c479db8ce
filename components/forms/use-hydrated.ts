import { useSyncExternalStore } from "react";

const neverChanges = () => () => {};

/** False in the server's HTML, and true once the page's script has taken over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
