import { unstable_isUnrecognizedActionError, useParams, useRouter } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { toast } from "@/components/ui/toast";
import {
  type Action,
  type ActionResult,
  type Failure,
  failure,
  UNEXPECTED,
} from "@/server/web/action-result";
import { CONNECTION_LOST } from "./fetch-json";

export type ActionOptions<Data> = {
  /** The toast that confirms the action. */
  success?: string | ((data: Data) => string);
  onSuccess?: (data: Data) => void | Promise<void>;
  onFailure?: (failure: Failure) => void;
  /** Where to go after a success. The action stays pending until that page shows. */
  redirectTo?: (data: Data) => string;
  /** For a menu item or a lone button, which has no form to show a failure in. */
  toastFailure?: boolean;
};

export type ActionState<Input, Data> = {
  /** Never rejects. Gives null if the call was ignored as a double click, or led to another page. */
  run: (input: Input) => Promise<ActionResult<Data> | null>;
  pending: boolean;
  failure: Failure | null;
  clearFailure: () => void;
};

/** These do not say whether this attempt, or a lost one before it, took effect, so the key is kept. */
const OUTCOME_UNKNOWN: Failure["code"][] = [
  "connection_lost",
  "unexpected",
  "unauthorized",
  "invalid_request",
];

export function useAction<Input, Data>(
  action: Action<Input, Data>,
  options: ActionOptions<Data> = {},
): ActionState<Input, Data> {
  const { accountId } = useParams<{ accountId?: string }>();
  const router = useRouter();
  const key = useRef<string | null>(null);
  const running = useRef(false);
  const [waiting, setWaiting] = useState(false);
  const [leaving, startLeaving] = useTransition();
  const [lastFailure, setLastFailure] = useState<Failure | null>(null);

  async function succeed(data: Data): Promise<void> {
    const { success, onSuccess, redirectTo } = options;
    key.current = null;
    if (success) toast.success(typeof success === "string" ? success : success(data));
    await onSuccess?.(data);
    if (redirectTo) startLeaving(() => router.push(redirectTo(data)));
  }

  function fail(failed: Failure): void {
    if (!OUTCOME_UNKNOWN.includes(failed.code)) key.current = null;
    setLastFailure(failed);
    if (options.toastFailure) toast.error(failed.message);
    options.onFailure?.(failed);
  }

  async function run(input: Input): Promise<ActionResult<Data> | null> {
    if (running.current || leaving) return null;
    running.current = true;
    setWaiting(true);
    setLastFailure(null);
    try {
      key.current ??= newKey();
      const result = await action({ input, key: key.current, accountId }).catch(explain);
      if (!result) key.current = null;
      else if (result.ok) await succeed(result.data);
      else fail(result);
      return result;
    } finally {
      running.current = false;
      setWaiting(false);
    }
  }

  return {
    run,
    pending: waiting || leaving,
    failure: lastFailure,
    clearFailure: () => setLastFailure(null),
  };
}

// `crypto.randomUUID` is missing on plain HTTP, as when a sandbox is opened from another machine.
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** Null for the rejection by which Next.js reports a redirect that it is already following. */
function explain(error: unknown): Failure | null {
  if ((error as { digest?: string }).digest?.startsWith("NEXT_REDIRECT")) return null;
  if (error instanceof TypeError) return CONNECTION_LOST;
  return unstable_isUnrecognizedActionError(error)
    ? failure("unexpected", "This page is out of date. Reload it and try again.")
    : UNEXPECTED;
}
