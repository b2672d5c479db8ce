"use client";

import { PayPalProvider } from "@paypal/react-paypal-js/sdk-v6";
import { useEffect, useState, type ReactNode } from "react";
import { Alert } from "@/components/ui/alert";

export type PayPalConfig = {
  clientId: string;
  environment: "live" | "sandbox";
  /** The simulator's script. Null loads PayPal's own. */
  scriptUrl: string | null;
};

type PayPalScriptProps = { config: PayPalConfig; placeholder: ReactNode; children: ReactNode };

let standIn: Promise<void> | undefined;

function loadStandIn(src: string): Promise<void> {
  return (standIn ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src });
    script.onload = () => ("paypal" in window ? resolve() : reject());
    script.onerror = () => {
      standIn = undefined;
      reject();
    };
    document.head.append(script);
  }));
}

export function PayPalScript({ config, placeholder, children }: PayPalScriptProps): ReactNode {
  const { clientId, environment, scriptUrl } = config;
  const [state, setState] = useState<"loading" | "loaded" | "failed">("loading");
  useEffect(() => {
    if (!scriptUrl) return;
    loadStandIn(scriptUrl).then(
      () => setState("loaded"),
      () => setState("failed"),
    );
  }, [scriptUrl]);

  if (state === "failed") return <PayPalUnavailable />;
  // Mounted before the stand-in is there, the provider would fetch PayPal's real script.
  if (scriptUrl && state === "loading") return placeholder;
  return (
    <PayPalProvider
      clientId={clientId}
      environment={environment === "live" ? "production" : "sandbox"}
      pageType="checkout"
    >
      {children}
    </PayPalProvider>
  );
}

export function PayPalUnavailable(): ReactNode {
  return (
    <Alert tone="danger">
      PayPal could not be loaded. Check your connection and reload the page.
    </Alert>
  );
}
