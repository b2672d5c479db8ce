import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import { countOf, CYCLE_UNITS } from "@/server/domain/wording";
import type { ProductSeats, SeatsOverview, SeatsTerm } from "@/server/views/seats";
import { AddSeatsButton, RemoveSeatsButton } from "./dialog-buttons";
import { KeepSeatsButton } from "./take-back-buttons";

type ProductCardProps = { product: ProductSeats; overview: SeatsOverview };

export function ProductCard({ product, overview }: ProductCardProps): ReactNode {
  const { term, currency } = overview;
  const cycle = term?.cycle ?? "monthly";
  return (
    // Cards side by side share their three rows, so that their counts and buttons line up.
    <Card aria-label={product.name} className="row-span-3 grid grid-cols-1 grid-rows-subgrid gap-0">
      <CardHeader title={product.name} description={product.description} />
      <CardContent className="flex flex-col gap-4">
        {product.paid > 0 && <SeatCounts product={product} />}
        {term?.renews && product.next < product.paid && (
          <PendingRemoval product={product} term={term} />
        )}
        <div className="text-muted-foreground mt-auto">
          <p>
            <span
              className={`text-foreground ${product.paid > 0 ? "font-medium" : "text-2xl font-semibold tracking-tight"}`}
            >
              {formatMoney(product.prices[cycle], currency)}
            </span>{" "}
            a seat a {CYCLE_UNITS[cycle]}
          </p>
          {!term && <p>or {formatMoney(product.prices.annual, currency)} a seat a year</p>}
        </div>
      </CardContent>
      <CardFooter>
        <ProductActions product={product} overview={overview} />
      </CardFooter>
    </Card>
  );
}

function SeatCounts({ product: { paid, assigned } }: { product: ProductSeats }): ReactNode {
  const counts = { Paid: paid, Assigned: assigned, Available: paid - assigned };
  return (
    <div className="space-y-2.5">
      <dl className="grid grid-cols-3 gap-3">
        {Object.entries(counts).map(([label, count]) => (
          <div key={label}>
            <dt className="text-muted-foreground text-xs font-medium">{label}</dt>
            <dd className="text-2xl font-semibold tracking-tight tabular-nums">
              {count.toLocaleString("en-US")}
            </dd>
          </div>
        ))}
      </dl>
      <svg aria-hidden className="bg-accent h-1.5 w-full rounded-full">
        <rect width={`${(100 * assigned) / paid}%`} height="100%" className="fill-primary" />
      </svg>
    </div>
  );
}

function PendingRemoval({ product, term }: { product: ProductSeats; term: SeatsTerm }): ReactNode {
  const { id, paid, next } = product;
  return (
    <div className="bg-warning-soft flex gap-2.5 rounded-lg px-3 py-2.5">
      <CalendarClock aria-hidden className="text-warning mt-0.5 size-4 shrink-0" />
      <div>
        <p>
          {countOf(paid - next, "seat")} will be removed on {formatDate(term.periodEnd)} (UTC),
          leaving {next.toLocaleString("en-US")}.
        </p>
        <KeepSeatsButton
          seats={{ [id]: paid }}
          success="The removal was taken back."
          variant="link"
        >
          Undo removal
        </KeepSeatsButton>
      </div>
    </div>
  );
}

function ProductActions({ product, overview }: ProductCardProps): ReactNode {
  const { state, term, products } = overview;
  const accountId = state.account.id;
  if (!term)
    return (
      <ButtonLink href={`${accountPaths(accountId).checkout}?product=${product.id}`}>
        Purchase now
      </ButtonLink>
    );

  const othersRenew = products.some(({ id, next }) => id !== product.id && next > 0);
  return (
    <>
      <AddSeatsButton accountId={accountId} product={product} term={term} />
      {product.paid > 0 && (
        <RemoveSeatsButton
          accountId={accountId}
          product={product}
          term={term}
          othersRenew={othersRenew}
        />
      )}
    </>
  );
}
