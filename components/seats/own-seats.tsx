import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { ProductSeats } from "@/server/views/seats";

type OwnSeatsProps = { products: ProductSeats[]; held: string[]; isSuspended: boolean };

/** What any user may see: no counts and no prices. */
export function OwnSeats({ products, held, isSuspended }: OwnSeatsProps): ReactNode {
  const seated = isSuspended ? (
    <Badge tone="danger">Suspended</Badge>
  ) : (
    <Badge tone="success">You have a seat</Badge>
  );
  return (
    <Card>
      <ul className="divide-y">
        {products.map(({ id, name, description }) => (
          <li key={id} className="flex items-center justify-between gap-4 px-5 py-4">
            <div className="min-w-0">
              <p className="font-medium">{name}</p>
              <p className="text-muted-foreground">{description}</p>
            </div>
            {held.includes(id) ? seated : <Badge>No seat</Badge>}
          </li>
        ))}
      </ul>
    </Card>
  );
}
