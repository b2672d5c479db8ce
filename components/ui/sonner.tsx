import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { toast, Toaster } from "sonner";

let host: HTMLElement | undefined;

function mountToaster(): HTMLElement {
  const element = document.body.appendChild(document.createElement("div"));
  // The toaster must be listening before the first toast is sent.
  flushSync(() =>
    createRoot(element).render(
      <Toaster
        // At the bottom it would cover the buttons of a drawer.
        position="top-center"
        offset={38}
        mobileOffset={{ top: 96 }}
        containerAriaLabel="Messages"
        toastOptions={{
          unstyled: true,
          className:
            "pointer-events-none flex w-full items-center gap-2.5 rounded-lg bg-foreground px-4 py-3 font-sans text-sm font-medium text-background shadow-overlay",
        }}
      />,
    ),
  );
  return element;
}

export function showToast(tone: "success" | "error" | "info", message: string): void {
  host ??= mountToaster();
  toast[tone](message, { duration: tone === "success" ? 5000 : 9000 });
}
