import type { ComponentProps } from "react";
import type { PaymentStep } from "@/components/checkout/payment-step";
import { TaxExemption } from "@/components/tax/tax-exemption";
import type { AccountState } from "@/server/accounts/state";
import { addressRules } from "@/server/views/address-rules";
import { readTaxStatus } from "@/server/views/certificates";
import { paymentOptions } from "@/server/web/payment-options";

type SharedProps = Pick<
  ComponentProps<typeof PaymentStep>,
  "options" | "business" | "rules" | "taxExemption"
>;

/** What the payment step needs whatever is being bought. */
export async function paymentStepProps(
  state: AccountState,
  payer: { name: string },
): Promise<SharedProps> {
  return {
    options: paymentOptions(state, payer),
    business: state.account.business,
    rules: addressRules(),
    taxExemption: <TaxExemption status={await readTaxStatus(state)} />,
  };
}
