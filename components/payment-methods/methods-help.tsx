import type { ReactNode } from "react";
import type { PaymentConfig } from "@/server/web/payment-config";

const CARDS = "Visa, Mastercard, American Express, Discover and JCB credit and debit cards";

export function acceptedMethods({ card, paypal }: PaymentConfig): string {
  return `We accept ${[card && CARDS, paypal && "PayPal"].filter(Boolean).join(", and ")}.`;
}

export function MethodsHelp({ offersPayPal }: { offersPayPal: boolean }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-x-10 gap-y-5 px-1 md:grid-cols-2">
      <Topic title="How renewals are charged">
        We charge the primary method. If it does not pay, we try each secondary one, oldest first,
        so that a lost or expired card does not interrupt your team.
      </Topic>
      {offersPayPal && (
        <Topic title="Paying with PayPal">
          PayPal needs a valid card on file, and draws on your PayPal balance first. Change your
          primary method here before you cancel its Billing Agreement inside PayPal.
        </Topic>
      )}
    </div>
  );
}

function Topic({ title, children }: { title: string; children: string }): ReactNode {
  return (
    <section className="space-y-1">
      <h2 className="font-medium">{title}</h2>
      <p className="text-muted-foreground text-[0.8125rem] text-pretty">{children}</p>
    </section>
  );
}
