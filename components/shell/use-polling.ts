import { useEffect, useEffectEvent } from "react";

/** Polls while the tab is visible. By hand, since a query library would weigh on every page. */
export function usePolling(poll: () => unknown, everyMs: number): void {
  const pollIfVisible = useEffectEvent(() => document.hidden || poll());
  useEffect(() => {
    const tick = (): void => void pollIfVisible();
    const timer = setInterval(tick, everyMs);
    document.addEventListener("visibilitychange", tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tick);
    };
  }, [everyMs]);
}
