import { type ComponentType, lazy, type ReactNode, useEffect } from "react";
import { toast } from "@/components/ui/toast";

type Closable = { onClose: () => void };

/**
 * React's `lazy` for a dialog or a menu. If its code cannot be fetched, it closes and can be opened
 * again, where `lazy` would take down the page and what was typed into it.
 */
export function lazyOverlay<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props & Closable> {
  const attempt = (): ComponentType<Props & Closable> =>
    lazy<ComponentType<Props & Closable>>(() =>
      load().then(
        (loaded) => loaded as { default: ComponentType<Props & Closable> },
        () => ({ default: Unavailable }),
      ),
    );
  // `lazy` remembers its first answer for good, so a failed one is replaced.
  const latest = { Overlay: attempt() };

  function forgetFailure(): void {
    latest.Overlay = attempt();
  }

  function Unavailable({ onClose }: Closable): null {
    useEffect(() => {
      forgetFailure();
      toast.error("This could not be opened. Check your connection and try again.");
      onClose();
    }, [onClose]);
    return null;
  }

  return function LazyOverlay(props): ReactNode {
    return <latest.Overlay {...props} />;
  };
}
