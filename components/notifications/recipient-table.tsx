import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Switch } from "@/components/ui/switch";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import { NOTIFICATION_KINDS } from "@/server/domain/messages";
import { KIND_LABELS } from "./kind-labels";
import type { Recipients } from "./use-recipients";

export function RecipientTable({ recipients }: { recipients: Recipients }): ReactNode {
  return (
    <Table aria-label="Recipients" className="border-t">
      <TableHeader>
        <TableRow>
          <TableHead>User</TableHead>
          {NOTIFICATION_KINDS.map((kind) => (
            <TableHead key={kind} className="py-2 text-center whitespace-normal">
              {KIND_LABELS[kind]}
            </TableHead>
          ))}
          <TableHead>
            <span className="sr-only">Remove</span>
          </TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {recipients.listed.map((recipient) => (
          <TableRow key={recipient.userId}>
            <TableCell className="wrap-anywhere sm:min-w-44">
              <div className="font-medium">{recipient.name}</div>
              <div className="text-muted-foreground text-[0.8125rem]">{recipient.email}</div>
            </TableCell>
            {NOTIFICATION_KINDS.map((kind) => (
              <TableCell key={kind} label={KIND_LABELS[kind]} className="sm:text-center">
                <Switch
                  aria-label={`${KIND_LABELS[kind]} for ${recipient.name}`}
                  className="align-middle"
                  checked={recipient[kind]}
                  onChange={({ target }) =>
                    recipients.update({ ...recipient, [kind]: target.checked })
                  }
                />
              </TableCell>
            ))}
            <TableCell actions>
              <Button
                variant="ghost"
                size="icon-sm"
                aria-label={`Remove ${recipient.name} from the list`}
                onClick={() => recipients.toggle(recipient)}
              >
                <X aria-hidden />
              </Button>
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
