import { catalog } from "@/server/platform/catalog";

/** A product that has left the catalog is known by its id. */
export function productName(id: string): string {
  return catalog().products.find((product) => product.id === id)?.name ?? id;
}
