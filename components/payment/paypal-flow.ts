import { useRef, useState } from "react";

export type PayPalFlowProps = {
  /** Runs in the click, before the window opens. False stops there. */
  validate?: () => boolean;
  /** Gets the order's id or the setup token. The button stays busy until it settles. */
  onApprove: (reference: string) => unknown;
  /** The buyer cancelled or closed the window. */
  onCancel?: () => void;
  /** Gets a sentence for the buyer. */
  onError?: (message: string) => void;
};

/** Answers with PayPal's id, or with null when the server refused and the caller has said why. */
export type CreateReference = () => Promise<string | null>;

type PayPalFlow = {
  isBusy: boolean;
  start: (openWindow: () => Promise<unknown>) => void;
  create: () => Promise<string>;
  approve: (reference: string) => Promise<void>;
  endings: { onCancel: () => void; onError: () => void };
};

const FAILED = "PayPal could not be opened. Check your connection, allow pop-ups and try again.";

/** One trip to PayPal's window at a time, which ends in exactly one callback. */
export function usePayPalFlow(
  createReference: CreateReference,
  props: PayPalFlowProps,
): PayPalFlow {
  const [isBusy, setBusy] = useState(false);
  // PayPal's script can report one failure twice: to its callback, and by rejecting.
  const isOpen = useRef(false);

  function end(report?: () => void): void {
    if (!isOpen.current) return;
    isOpen.current = false;
    setBusy(false);
    report?.();
  }
  const onError = (): void => end(() => props.onError?.(FAILED));

  return {
    isBusy,
    endings: { onCancel: () => end(props.onCancel), onError },
    start(openWindow) {
      if (isOpen.current || props.validate?.() === false) return;
      isOpen.current = true;
      setBusy(true);
      openWindow().catch(onError);
    },
    async create() {
      const reference = await createReference();
      if (reference !== null) return reference;
      end();
      // Only a rejection makes PayPal's script close its window.
      throw new Error("The server refused to start this.");
    },
    async approve(reference) {
      try {
        await props.onApprove(reference);
      } finally {
        end();
      }
    },
  };
}
