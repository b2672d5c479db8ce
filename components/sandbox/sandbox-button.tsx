"use client";

import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { readSandboxPanelAction } from "@/app/accounts/[accountId]/sandbox/actions";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import { ScriptButton } from "@/components/forms/script-button";
import { useAction } from "@/components/forms/use-action";
import type { SandboxPanel } from "@/server/sandbox/panel";

const SandboxDialog = lazyOverlay(() => import("./sandbox-dialog"));

/** Lies over the right end of the sandbox strip. */
export function SandboxButton(): ReactNode {
  const [panel, setPanel] = useState<SandboxPanel | null>(null);
  const opening = useAction(readSandboxPanelAction, { onSuccess: setPanel, toastFailure: true });

  return (
    <div className="pointer-events-none absolute inset-x-0 top-0 print:hidden">
      <div className="page-width flex h-8 items-center justify-end">
        <ScriptButton
          variant="ghost"
          size="sm"
          aria-haspopup="dialog"
          pending={opening.pending}
          onClick={() => void opening.run(null)}
          className="text-warning hover:bg-warning/10 hover:text-warning pointer-events-auto -mr-2 h-6 px-2 text-xs font-semibold sm:h-6"
        >
          {!opening.pending && <SlidersHorizontal aria-hidden className="size-3.5 max-sm:hidden" />}
          Sandbox panel
        </ScriptButton>
      </div>
      <Suspense>
        {panel && <SandboxDialog initial={panel} onClose={() => setPanel(null)} />}
      </Suspense>
    </div>
  );
}
