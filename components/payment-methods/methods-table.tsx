import { Check, CreditCard } from "lucide-react";
import type { ReactNode } from "react";
import { BrandMark } from "@/components/payment/brand-mark";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import type { MethodRow, MethodsOverview } from "@/server/views/payment-methods";
import { MethodMenu } from "./method-menu";
import { MethodStatus } from "./method-status";

export function MethodsTable({ overview }: { overview: MethodsOverview }): ReactNode {
  if (overview.methods.length === 0)
    return (
      <Card>
        <EmptyState icon={CreditCard} title="No method on file" description={whatNext(overview)} />
      </Card>
    );

  return (
    <Card>
      <Table aria-label="Stored methods">
        <TableHeader>
          <TableRow>
            <TableHead>Type</TableHead>
            <TableHead>Status</TableHead>
            <TableHead>Owner</TableHead>
            <TableHead>Primary</TableHead>
            <TableHead>
              <span className="sr-only">Actions</span>
            </TableHead>
          </TableRow>
        </TableHeader>
        <TableBody>
          {overview.methods.map((method) => (
            <Row key={method.id} method={method} overview={overview} />
          ))}
        </TableBody>
      </Table>
    </Card>
  );
}

function whatNext({ hasPurchased, renewsOn, overdue }: MethodsOverview): string {
  if (!hasPurchased) return "The card or PayPal account of your first purchase is kept here.";
  if (overdue) return `${overdue} is unpaid, and there is nothing to charge it to.`;
  return renewsOn
    ? `The renewal on ${renewsOn} (UTC) will fail unless you add one.`
    : "Add one now, or with your next purchase.";
}

function Row({ method, overview }: { method: MethodRow; overview: MethodsOverview }): ReactNode {
  return (
    <TableRow>
      <TableCell>
        <span className="flex items-center gap-3 font-medium">
          <BrandMark brand={method.brand} />
          {method.label}
        </span>
      </TableCell>
      <TableCell label="Status">
        <MethodStatus method={method} />
      </TableCell>
      <TableCell label="Owner" className="text-muted-foreground max-w-full wrap-anywhere">
        {method.owner ?? "Not given"}
      </TableCell>
      <TableCell>
        {method.isPrimary && (
          <Badge tone="primary">
            <Check aria-hidden />
            Primary
          </Badge>
        )}
      </TableCell>
      <TableCell actions>
        <MethodMenu method={method} overview={overview} />
      </TableCell>
    </TableRow>
  );
}
