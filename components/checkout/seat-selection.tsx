"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, CardFooter, CardHeader } from "@/components/ui/card";
import { FieldError, Label } from "@/components/ui/field";
import { NumberStepper } from "@/components/ui/number-stepper";
import type { Product } from "@/server/domain/catalog";
import { LIMITS } from "@/server/domain/limits";
import { formatMoney } from "@/server/domain/money";
import { CYCLE_LABELS, CYCLE_UNITS } from "@/server/domain/wording";
import { CycleOffer } from "./cycle-offer";
import { OrderStep, type OrderStepPage } from "./order-step";
import { readSeatOrder, seatOrderQuery } from "./seat-order";

type SeatSelectionProps = OrderStepPage & { products: Product[]; currency: string };

export function SeatSelection({ products, currency, ...page }: SeatSelectionProps): ReactNode {
  const searchParams = useSearchParams();
  const [order, setOrder] = useState(() =>
    readSeatOrder(Object.fromEntries(searchParams), products),
  );
  const { cycle, seats } = order;

  return (
    <OrderStep
      {...page}
      query={seatOrderQuery(order)}
      fields={products.map(({ id }) => `seats.${id}`)}
      badge={<Badge tone="primary">{CYCLE_LABELS[cycle]}</Badge>}
      offer={
        <CycleOffer
          order={order}
          products={products}
          currency={currency}
          onSwitch={(next) => setOrder({ seats, cycle: next })}
        />
      }
    >
      {(errors) => (
        <Card>
          <CardHeader
            title="Choose your seats"
            description="A seat lets one user work with one product."
          />
          {products.map((product) => (
            <ProductRow
              key={product.id}
              product={product}
              price={`${formatMoney(product.prices[cycle], currency)} a seat a ${CYCLE_UNITS[cycle]}`}
              count={seats[product.id] ?? 0}
              error={errors[`seats.${product.id}`]}
              onChange={(count) => setOrder({ cycle, seats: { ...seats, [product.id]: count } })}
            />
          ))}
          <CardFooter className="text-muted-foreground text-[0.8125rem]">
            You can add seats, remove them or cancel at any time.
          </CardFooter>
        </Card>
      )}
    </OrderStep>
  );
}

type ProductRowProps = {
  product: Product;
  price: string;
  count: number;
  error?: string;
  onChange: (count: number) => void;
};

function ProductRow({ product, price, count, error, onChange }: ProductRowProps): ReactNode {
  const id = `seats-${product.id}`;
  return (
    <div className="space-y-2 border-t p-5">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-48">
          <Label htmlFor={id} className="text-[0.9375rem] font-semibold">
            {product.name}
          </Label>
          <p className="text-muted-foreground">{product.description}</p>
          <p id={`${id}-price`} className="mt-1.5 tabular-nums">
            {price}
          </p>
        </div>
        <NumberStepper
          id={id}
          aria-describedby={`${error ? `${id}-error ` : ""}${id}-price`}
          aria-invalid={error ? true : undefined}
          max={LIMITS.seatsPerProduct}
          value={count}
          onChange={onChange}
        />
      </div>
      <FieldError id={`${id}-error`}>{error}</FieldError>
    </div>
  );
}
