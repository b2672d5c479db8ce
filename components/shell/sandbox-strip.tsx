import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";

/** The root layout shows it. A layout further in may lay a button over it, at `absolute top-0`. */
export function SandboxStrip(): ReactNode {
  return (
    <aside
      aria-label="Sandbox notice"
      className="bg-warning-soft text-warning border-warning/20 h-8 border-b text-xs print:hidden"
    >
      <p className="page-width flex h-full items-center gap-2">
        <FlaskConical aria-hidden className="size-3.5" />
        <strong className="font-semibold">Sandbox</strong>
        <span>No real money moves.</span>
      </p>
    </aside>
  );
}
