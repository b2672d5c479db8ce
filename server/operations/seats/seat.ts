import { z } from "zod";
import { notFound } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import type { AccountState } from "../../accounts/state";
import { catalog } from "../../platform/catalog";

export const seatSchema = z.strictObject({ userId: idSchema, product: idSchema });

export type Seat = z.output<typeof seatSchema>;

/** The name under which the account bought the product, or else the catalog's. */
export function productName({ subscription }: AccountState, product: string): string {
  const name =
    subscription?.items.find((item) => item.product === product)?.name ??
    catalog().products.find(({ id }) => id === product)?.name;
  if (!name) throw notFound("product");
  return name;
}
