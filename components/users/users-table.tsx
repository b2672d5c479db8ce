import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import type { Person } from "@/server/views/people";
import { PersonLabel } from "./person-label";
import { ROLE_LABELS } from "./role-cards";
import { UserMenu } from "./user-menu";

type UsersTableProps = {
  people: Person[];
  products: { id: string; name: string }[];
  viewerId: string;
  /** Whether the viewer is the only one. */
  isLastAdministrator: boolean;
};

export function UsersTable(props: UsersTableProps): ReactNode {
  const { people, products, viewerId, isLastAdministrator } = props;
  return (
    <Table>
      <TableHeader>
        <TableRow>
          <TableHead>User</TableHead>
          <TableHead>Role</TableHead>
          <TableHead>Seats</TableHead>
          <TableHead>
            <span className="sr-only">Actions</span>
          </TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {people.map((person) => {
          const isViewer = person.id === viewerId;
          const seats = products.filter(({ id }) => person.seats.includes(id));
          return (
            <TableRow key={person.id}>
              <TableCell>
                <PersonLabel person={person} beside={isViewer && <Badge>You</Badge>} />
              </TableCell>
              <TableCell label="Role">{ROLE_LABELS[person.role]}</TableCell>
              <TableCell label="Seats">
                <div className="text-muted-foreground flex flex-wrap gap-1.5 max-sm:justify-end">
                  {seats.length === 0 && "None"}
                  {seats.map(({ id, name }) => (
                    <Badge key={id} tone="primary">
                      {name}
                    </Badge>
                  ))}
                </div>
              </TableCell>
              <TableCell actions>
                <UserMenu
                  person={person}
                  isViewer={isViewer}
                  mustStay={isViewer && isLastAdministrator}
                />
              </TableCell>
            </TableRow>
          );
        })}
      </TableBody>
    </Table>
  );
}
