"use client";

import { ArrowRight } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAddress } from "@/components/shell/use-address";
import { Button } from "@/components/ui/button";
import type { Quote } from "@/server/domain/types";
import { CheckoutColumns } from "./checkout-columns";
import { OrderSummary } from "./order-summary";
import { useQuote } from "./use-quote";

export type OrderStepPage = {
  /** What the server priced. After Back, the address may hold later choices. */
  first: { query: string; quote: Quote | null };
  hasBusiness: boolean;
};

type OrderStepProps = OrderStepPage & {
  /** The choices, as the query of this page and of its `quote` route. */
  query: string;
  /** The fields that show the server's objections themselves, by their paths. */
  fields: string[];
  badge?: ReactNode;
  /** Shown in the summary, under the total. */
  offer?: ReactNode;
  children: (errors: Record<string, string>) => ReactNode;
};

/** The first step of a checkout: choices on one side, and a summary that follows them. */
export function OrderStep({
  query,
  fields,
  badge,
  offer,
  first,
  hasBusiness,
  children,
}: OrderStepProps): ReactNode {
  const router = useRouter();
  const path = usePathname();
  const [isProceeding, startProceeding] = useTransition();
  const firstQuote = query === first.query ? first.quote : null;
  const { quote, failure, isUpdating, refresh } = useQuote(`${path}/quote?${query}`, firstQuote);
  const errors = failure?.fields ?? {};
  const isAtField = fields.some((field) => field in errors);

  useAddress(`?${query}`);

  async function proceed(): Promise<void> {
    if (isAtField) return document.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    if (await refresh()) startProceeding(() => router.push(`${path}?${query}&step=payment`));
  }

  const summary = (
    <OrderSummary
      quote={quote}
      badge={badge}
      totalLabel="Total"
      taxPending={!hasBusiness && "Added at the next step"}
      isUpdating={isUpdating}
    >
      {isAtField ? (
        <p className="text-muted-foreground">Correct the number to see the total.</p>
      ) : (
        <FormFailure failure={failure} />
      )}
      {offer}
      <Button type="submit" size="lg" pending={isProceeding}>
        Proceed to payment
        <ArrowRight aria-hidden />
      </Button>
    </OrderSummary>
  );
  return (
    <Form onSubmit={() => startProceeding(proceed)}>
      <CheckoutColumns summary={summary}>{children(errors)}</CheckoutColumns>
    </Form>
  );
}
