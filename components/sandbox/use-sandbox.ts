import { useState } from "react";
import { runSandboxCommandAction } from "@/app/accounts/[accountId]/sandbox/actions";
import { useAction } from "@/components/forms/use-action";
import { toast } from "@/components/ui/toast";
import type { SandboxCommand, SandboxPanel } from "@/server/sandbox/panel";
import type { Failure } from "@/server/web/action-result";

export type Sandbox = {
  panel: SandboxPanel;
  /** The command under way. Others are ignored until it has finished. */
  running: SandboxCommand | null;
  /** Why the last command of one of these kinds was refused. */
  failureOf: (...kinds: SandboxCommand["kind"][]) => Failure | null;
  run: (command: SandboxCommand, confirmation: string) => Promise<void>;
};

export function useSandbox(initial: SandboxPanel): Sandbox {
  const [panel, setPanel] = useState(initial);
  const [last, setLast] = useState<SandboxCommand | null>(null);
  const action = useAction(runSandboxCommandAction, { onSuccess: setPanel });

  return {
    panel,
    running: action.pending ? last : null,
    failureOf: (...kinds) => (last && kinds.includes(last.kind) ? action.failure : null),
    async run(command, confirmation) {
      if (action.pending) return;
      setLast(command);
      if ((await action.run(command))?.ok) toast.success(confirmation);
    },
  };
}
