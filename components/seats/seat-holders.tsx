import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { Pagination } from "@/components/ui/pagination";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import { NoMatchingUser } from "@/components/users/no-matching-user";
import { PersonLabel } from "@/components/users/person-label";
import { UserSearch } from "@/components/users/user-search";
import { formatDate } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import { listPeople, type Person, whoLosesSeat } from "@/server/views/people";
import type { ProductSeats } from "@/server/views/seats";
import type { SearchParams } from "@/server/web/pages";
import { SeatSwitch } from "./seat-switch";

type SeatHoldersProps = {
  accountId: string;
  products: ProductSeats[];
  periodEnd: string;
  searchParams: SearchParams;
};

export async function SeatHolders(props: SeatHoldersProps): Promise<ReactNode> {
  const { accountId, products, periodEnd, searchParams } = props;
  const paths = accountPaths(accountId);
  const { rows: people, nextCursor } = await listPeople(accountId, searchParams);
  const userIds = people.map(({ id }) => id);
  const losers = await Promise.all(
    products.map((product) => whoLosesSeat(accountId, product, userIds)),
  );

  return (
    <Card aria-label="Seat assignments">
      <CardHeader title="Seat assignments" description="Choose who works with each product.">
        <Link href={paths.users} className="link">
          Manage users
        </Link>
      </CardHeader>
      <UserSearch products={products.map(({ id, name }) => ({ id, name }))} />
      {people.length === 0 ? (
        <NoMatchingUser href={paths.seats} />
      ) : (
        <Table>
          <TableHeader>
            <TableRow>
              <TableHead>User</TableHead>
              {products.map(({ id, name }) => (
                <TableHead key={id} className="w-40">
                  {name}
                </TableHead>
              ))}
            </TableRow>
          </TableHeader>
          <TableBody>
            {people.map((person) => (
              <TableRow key={person.id}>
                <TableCell className="sm:py-2.5">
                  <PersonLabel person={person} />
                </TableCell>
                {products.map((product, column) => (
                  <SeatCell
                    key={product.id}
                    person={person}
                    product={product}
                    endsOn={losers[column]?.includes(person.id) ? periodEnd : null}
                  />
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
      <Pagination searchParams={searchParams} nextCursor={nextCursor} />
    </Card>
  );
}

type SeatCellProps = { person: Person; product: ProductSeats; endsOn: string | null };

function SeatCell({ person, product, endsOn }: SeatCellProps): ReactNode {
  const { id, name, paid, assigned } = product;
  const held = person.seats.includes(id);
  const full = !held && assigned >= paid;
  return (
    <TableCell label={name} className="sm:py-2.5">
      <div className="flex items-center gap-2 max-sm:flex-row-reverse">
        <SeatSwitch
          seat={{ userId: person.id, product: id }}
          label={`${name} seat for ${person.name}`}
          held={held}
          disabledReason={full ? `No ${name} seat is free. Add seats, or unassign one.` : undefined}
        />
        {endsOn && <Badge tone="warning">Until {formatDate(endsOn)}</Badge>}
      </div>
    </TableCell>
  );
}
