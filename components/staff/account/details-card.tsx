import type { ReactNode } from "react";
import { MethodStatus } from "@/components/payment-methods/method-status";
import { Badge } from "@/components/ui/badge";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import type { Account } from "@/db/schema/accounts";
import { pricingOf } from "@/server/accounts/pricing";
import type { AccountState } from "@/server/accounts/state";
import { formatDate, formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import { readTaxStatus, type TaxStatus } from "@/server/views/certificates";
import { businessLines } from "@/server/views/invoice-text";
import { methodsOverview } from "@/server/views/payment-methods";
import { Facts } from "../facts";
import { StatusBadge } from "../labels";
import { productName } from "./product-name";

function exemptionText({ exemption }: TaxStatus): string | null {
  if (!exemption) return null;
  const { kind, lastDay, ended } = exemption;
  const term = lastDay ? `, ${ended ? "ended" : "through"} ${formatDate(lastDay)}` : "";
  return (kind === "exempt" ? "Exempt" : "Reverse-charged") + term;
}

function pricesText({ negotiatedPrices }: Account, currency: string): string {
  return Object.entries(negotiatedPrices)
    .map(
      ([id, { monthly, annual }]) =>
        `${productName(id)}: ${formatMoney(monthly, currency)} a month, ${formatMoney(annual, currency)} a year`,
    )
    .join("\n");
}

export async function DetailsCard({ state }: { state: AccountState }): Promise<ReactNode> {
  const { account } = state;
  const { business, providerCustomers, testClock } = account;
  const tax = await readTaxStatus(state);
  const { latest } = tax;
  return (
    <Card aria-label="Details">
      <CardHeader title="Details" />
      <CardContent>
        <Facts
          facts={[
            ["Account id", account.id],
            ["External id", account.externalId],
            ["Stripe customer", providerCustomers.stripe],
            ["Created", formatInstant(account.createdAt)],
            ["Test clock", testClock && formatInstant(testClock)],
            ["Business", business ? `${business.name}\n${businessLines(business)}` : "None yet"],
            ["Tax", exemptionText(tax)],
            [
              "Certificate",
              latest && (
                <>
                  <a href={staffPaths.certificate(latest.id)} className="link">
                    {latest.filename}
                  </a>{" "}
                  <StatusBadge status={latest.status} />
                </>
              ),
            ],
            ["SMS credits", account.smsCredits.toLocaleString("en-US")],
            ["Negotiated prices", pricesText(account, pricingOf(state).currency)],
          ]}
        />
      </CardContent>
    </Card>
  );
}

export function MethodsCard({ state }: { state: AccountState }): ReactNode {
  const { methods } = methodsOverview(state);
  return (
    <Card aria-label="Payment methods">
      <CardHeader title="Payment methods" />
      <CardContent>
        {methods.length === 0 && <p className="text-muted-foreground">None on file.</p>}
        <ul className="space-y-2 empty:hidden">
          {methods.map((method) => (
            <li key={method.id} className="flex flex-wrap items-center gap-x-2">
              {method.label}
              {method.isPrimary && <Badge tone="primary">Primary</Badge>}
              <span className="text-muted-foreground ml-auto">
                <MethodStatus method={method} />
              </span>
            </li>
          ))}
        </ul>
      </CardContent>
    </Card>
  );
}
