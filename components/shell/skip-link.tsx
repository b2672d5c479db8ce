import type { ReactNode } from "react";

export function SkipLink(): ReactNode {
  return (
    <a
      href="#main"
      className="bg-card shadow-overlay fixed top-2 left-2 z-50 rounded-md border px-3 py-2 font-medium not-focus:sr-only"
    >
      Skip to content
    </a>
  );
}
