"use client";

import { type ReactNode, useRef } from "react";
import { reviewCertificateAction } from "@/app/staff/actions/queues";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { RadioCard, RadioCards } from "@/components/ui/radio-cards";
import { Textarea } from "@/components/ui/textarea";
import { invalidField } from "@/server/domain/refusal";
import type { ExemptionKind } from "@/server/domain/types";
import { EXEMPTION_NOTES } from "@/server/domain/wording";
import { FormButton } from "./form-dialog";

type CertificateProps = { certificateId: string; sender: string };

export function ApproveCertificateButton({ certificateId, sender }: CertificateProps): ReactNode {
  const lastDay = useRef<HTMLInputElement>(null);
  return (
    <FormButton
      label="Approve"
      title="Approve the certificate"
      description={`Later invoices carry no tax, and say why. ${sender} is emailed.`}
      submitLabel="Approve certificate"
      action={reviewCertificateAction}
      input={(field) => {
        // A date that is half typed reads as empty, which would mean no end at all.
        if (lastDay.current?.validity.badInput)
          throw invalidField("lastDay", "Complete the date, or clear it.");
        const kind = field("kind") as ExemptionKind;
        return { certificateId, decision: "approve" as const, kind, lastDay: field("lastDay") };
      }}
      success="The certificate is approved."
    >
      {(errors) => (
        <>
          <RadioCards legend="Approve as">
            <RadioCard
              name="kind"
              value="exempt"
              label="Exempt"
              description={EXEMPTION_NOTES.exempt}
              defaultChecked
            />
            <RadioCard
              name="kind"
              value="reverse_charge"
              label="Reverse-charged"
              description={EXEMPTION_NOTES.reverse_charge}
            />
          </RadioCards>
          <Field
            label="End date"
            optional
            hint="The last day without tax, in UTC."
            error={errors.lastDay}
          >
            <Input ref={lastDay} name="lastDay" type="date" max="2100-12-31" />
          </Field>
        </>
      )}
    </FormButton>
  );
}

export function RejectCertificateButton({ certificateId, sender }: CertificateProps): ReactNode {
  return (
    <FormButton
      label="Reject"
      title="Reject the certificate"
      description={`${sender} is emailed the reason, and can submit another.`}
      submitLabel="Reject certificate"
      destructive
      action={reviewCertificateAction}
      input={(field) => ({ certificateId, decision: "reject" as const, reason: field("reason") })}
      success="The certificate is rejected."
    >
      {(errors) => (
        <Field label="Reason" error={errors.reason}>
          <Textarea name="reason" rows={3} />
        </Field>
      )}
    </FormButton>
  );
}
