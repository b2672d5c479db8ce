"use client";

import type { ReactNode } from "react";
import { DialogButton } from "@/components/forms/dialog-button";
import { lazyOverlay } from "@/components/forms/lazy-overlay";
import { Badge } from "@/components/ui/badge";
import { formatDate } from "@/server/domain/calendar";
import { EXEMPTION_NOTES } from "@/server/domain/wording";
import type { TaxStatus } from "@/server/views/certificates";
import { certificatesPath } from "./certificates-path";

const CertificateDialog = lazyOverlay(() => import("./certificate-dialog"));

function Approval({ kind, lastDay, ended }: NonNullable<TaxStatus["exemption"]>): ReactNode {
  const day = lastDay && `${formatDate(lastDay)} (UTC)`;
  if (ended)
    return (
      <p>
        <Badge>Expired</Badge> Your exemption ended on {day}, so tax applies again.
      </p>
    );
  return (
    <p>
      <Badge tone="success">Approved</Badge> {EXEMPTION_NOTES[kind]}
      {day && ` Valid until ${day}.`}
    </p>
  );
}

function Review({ accountId, latest }: TaxStatus): ReactNode {
  if (!latest || latest.status === "approved") return null;
  const file = (
    <a href={`${certificatesPath(accountId)}/${latest.id}`} className="link">
      {latest.filename}
    </a>
  );
  if (latest.status === "pending")
    return (
      <p>
        <Badge tone="warning">Pending review</Badge> {file} was submitted on{" "}
        {formatDate(latest.submittedAt)} (UTC).
      </p>
    );
  return (
    <p className="whitespace-pre-line">
      <Badge tone="danger">Rejected</Badge> {file} was not accepted: {latest.rejectionReason}
    </p>
  );
}

/** How the account's tax certificate stands, and the way to send one. */
export function TaxExemption({ status }: { status: TaxStatus }): ReactNode {
  return (
    <div className="text-muted-foreground min-w-0 space-y-2 wrap-anywhere [&_[data-slot=badge]]:mr-1">
      {status.exemption && <Approval {...status.exemption} />}
      <Review {...status} />
      <div className="flex flex-wrap items-center gap-x-1.5">
        <span>Is your organization tax-exempt?</span>
        <DialogButton
          variant="link"
          dialog={(close) => (
            <CertificateDialog
              accountId={status.accountId}
              replaces={status.latest?.status === "pending"}
              onClose={close}
            />
          )}
        >
          Submit your certificate
        </DialogButton>
      </div>
    </div>
  );
}
