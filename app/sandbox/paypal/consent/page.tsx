import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { formatMoney } from "@/server/domain/money";
import { catalog } from "@/server/platform/catalog";
import { PAYPAL_PAGES } from "@/server/sandbox/paypal/addresses";
import { Heading } from "../heading";
import { readVisit, visitPath, type VisitProps } from "../visit";
import { VisitForm } from "../visit-form";

export default async function ConsentPage({ searchParams }: VisitProps): Promise<ReactNode> {
  const query = await searchParams;
  const visit = await readVisit(query);
  if (!visit.email) redirect(visitPath("logIn", visit, { email: String(query.email ?? "") }));
  const { payment, makesAgreement } = visit.consent;
  const payee = payment?.seller ? `Merchant ${payment.seller.merchantId}` : catalog().seller.name;
  const details = [
    ["To", payee],
    ["For", payment?.description],
    ["From", visit.email],
    ["Paid with", "PayPal balance"],
  ].filter(([, value]) => value);

  return (
    <>
      <Heading
        title={
          payment
            ? `Pay ${formatMoney(payment.amount, payment.currency)}`
            : "Set up automatic payments"
        }
      >
        {payment ? "Check the details before you agree." : "Nothing is charged now."}
      </Heading>
      <VisitForm
        visit={visit}
        method="post"
        action={PAYPAL_PAGES.approve}
        submitLabel="Agree & Continue"
      >
        <input type="hidden" name="email" value={visit.email} />
        <dl className="divide-y rounded-lg border">
          {details.map(([term, value]) => (
            <div key={term} className="flex justify-between gap-4 px-3.5 py-2.5">
              <dt className="text-muted-foreground shrink-0">{term}</dt>
              <dd className="min-w-0 text-right font-medium wrap-anywhere">{value}</dd>
            </div>
          ))}
        </dl>
        {makesAgreement && (
          <p className="text-muted-foreground text-[0.8125rem]">
            This creates a Billing Agreement, which lets {payee} take future payments from your
            PayPal account without asking each time. You can cancel it whenever you like.
          </p>
        )}
      </VisitForm>
    </>
  );
}
