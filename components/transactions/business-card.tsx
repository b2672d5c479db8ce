import type { ReactNode } from "react";
import { TaxExemption } from "@/components/tax/tax-exemption";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import type { Account } from "@/db/schema/accounts";
import { addressRules } from "@/server/views/address-rules";
import type { TaxStatus } from "@/server/views/certificates";
import { businessLines } from "@/server/views/invoice-text";
import { EditBusinessButton } from "./edit-business-button";

export function BusinessCard({ account, tax }: { account: Account; tax: TaxStatus }): ReactNode {
  const { business, buyerDetails } = account;
  return (
    <Card aria-label="Business details" className="flex flex-col">
      <CardHeader title="Business details">
        <EditBusinessButton business={business} rules={addressRules()} />
      </CardHeader>
      <CardContent className="flex-1 space-y-3 wrap-anywhere">
        {business ? (
          <div>
            <p className="font-medium">{business.name}</p>
            <p className="text-muted-foreground whitespace-pre-line">{businessLines(business)}</p>
          </div>
        ) : (
          <p className="text-muted-foreground">
            None yet. Enter them now, or with your first purchase.
          </p>
        )}
        {buyerDetails && (
          <div>
            <h3 className="font-medium">Also on your invoices</h3>
            <p className="text-muted-foreground whitespace-pre-line">{buyerDetails}</p>
          </div>
        )}
      </CardContent>
      <CardFooter>
        <TaxExemption status={tax} />
      </CardFooter>
    </Card>
  );
}
