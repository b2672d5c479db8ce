import type { ReactNode } from "react";
import { CreditsBox } from "@/components/credits/credits-box";
import { BillingCycleCard } from "@/components/seats/billing-cycle-card";
import { NextPaymentCard } from "@/components/seats/next-payment-card";
import { ProductCard } from "@/components/seats/product-card";
import { SeatHolders } from "@/components/seats/seat-holders";
import { SubscriptionBadge, SubscriptionNotice } from "@/components/seats/subscription-status";
import { cn } from "@/components/ui/cn";
import { PageHeader } from "@/components/ui/page-header";
import { readSeats } from "@/server/views/seats";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Seats" };

export default async function SeatsPage(props: AccountPageProps): Promise<ReactNode> {
  const { account } = await requireAdministrator((await props.params).accountId);
  const overview = await readSeats(account.id);
  const { state, products, term } = overview;

  return (
    <>
      <PageHeader
        title="Seats"
        description="A seat lets one user work with one product."
        beside={<SubscriptionBadge overview={overview} />}
      />
      <SubscriptionNotice overview={overview} />
      <div
        className={cn(
          "grid grid-cols-1 items-start gap-5",
          term && "xl:grid-cols-[minmax(0,1fr)_19rem] xl:grid-rows-[auto_1fr]",
        )}
      >
        <div className="grid grid-cols-1 gap-5 sm:grid-cols-2">
          {products.map((product) => (
            <ProductCard key={product.id} product={product} overview={overview} />
          ))}
        </div>
        {term && (
          <div className="grid grid-cols-1 items-start gap-5 sm:max-xl:grid-cols-2 xl:row-span-2">
            <BillingCycleCard accountId={account.id} term={term} />
            <NextPaymentCard accountId={account.id} term={term} />
          </div>
        )}
        <div className="grid grid-cols-1 gap-5">
          {term && state.account.status !== "suspended" && (
            <SeatHolders
              accountId={account.id}
              products={products.filter(({ paid }) => paid > 0)}
              periodEnd={term.periodEnd}
              searchParams={await props.searchParams}
            />
          )}
          <CreditsBox state={state} />
        </div>
      </div>
    </>
  );
}
