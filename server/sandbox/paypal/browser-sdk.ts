import { PAYPAL_PAGES } from "./addresses";

type Subject = { orderId?: string; vaultSetupToken?: string };
type Callbacks = {
  onApprove(subject: Subject): unknown;
  onCancel?(subject: Subject): void;
  onError?(error: Error): void;
};

/** The script that stands in for PayPal's: as much of `window.paypal` as its React wrapper uses. */
export function browserSdkSource(): string {
  return `(${installPayPal})(${JSON.stringify(PAYPAL_PAGES)});`;
}

// Sent to the browser as its own source text, so it may use nothing from outside itself.
function installPayPal(pages: typeof PAYPAL_PAGES): void {
  const POLL_MS = 100;

  function openPopup(): Window | null {
    const left = Math.round(window.screenX + (window.outerWidth - 460) / 2);
    const features = `popup,width=460,height=680,left=${left},top=${window.screenY + 60}`;
    const popup = window.open("", "_blank", features);
    if (popup) popup.document.title = "Simulated PayPal";
    return popup;
  }

  // The popup runs no script of ours. It is on this origin, so its address tells how it ended.
  function readOutcome(popup: Window): string | null {
    if (popup.closed) return "cancelled";
    try {
      const { pathname, search } = popup.location;
      return pathname === pages.done ? new URLSearchParams(search).get("outcome") : null;
    } catch {
      // The browser is showing an error page of its own there.
      return null;
    }
  }

  async function askBuyer(popup: Window, { orderId, vaultSetupToken }: Subject): Promise<boolean> {
    const query = new URLSearchParams({ token: orderId ?? vaultSetupToken ?? "", popup: "1" });
    if (!popup.closed) popup.location.replace(`${location.origin}${pages.logIn}?${query}`);
    while (!readOutcome(popup)) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    return readOutcome(popup) === "approved";
  }

  function createSession(callbacks: Callbacks): object {
    let popup: Window | null = null;
    let isDestroyed = false;
    const close = () => popup?.close();

    async function start(_options: unknown, coming: Promise<Subject>): Promise<void> {
      // Before anything is awaited, while the click still allows a popup.
      popup = openPopup();
      window.addEventListener("pagehide", close);
      let subject: Subject;
      let isApproved: boolean;
      try {
        subject = await coming;
        if (!popup) throw new Error("The browser blocked the popup.");
        isApproved = await askBuyer(popup, subject);
      } catch (error) {
        return callbacks.onError?.(error as Error);
      } finally {
        close();
        window.removeEventListener("pagehide", close);
      }
      if (isDestroyed) return;
      await (isApproved ? callbacks.onApprove(subject) : callbacks.onCancel?.(subject));
    }

    function destroy(): void {
      isDestroyed = true;
      close();
    }

    return { start, cancel: close, destroy };
  }

  const instance = {
    createPayPalOneTimePaymentSession: createSession,
    createPayPalSavePaymentSession: createSession,
  };
  // With any other major version, the wrapper would fetch the real script.
  Object.assign(window, { paypal: { version: "6.0.0", createInstance: async () => instance } });
}
