import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PayPalWordmark } from "@/components/payment/paypal-wordmark";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { requireSandbox } from "./visit";

export const metadata: Metadata = { title: { absolute: "Simulated PayPal" }, robots: "noindex" };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  requireSandbox();
  return (
    <main className="flex flex-1 items-center justify-center p-4">
      <Card className="w-full max-w-md rounded-2xl p-6 sm:p-9">
        <p className="mb-5 flex items-center justify-center gap-2.5 text-[1.75rem] leading-none">
          <PayPalWordmark />
          <Badge tone="warning">Simulated</Badge>
        </p>
        {children}
      </Card>
    </main>
  );
}
