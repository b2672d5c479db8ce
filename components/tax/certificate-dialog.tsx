"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import { requestJson } from "@/components/forms/fetch-json";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { toast } from "@/components/ui/toast";
import {
  CERTIFICATE_LIMIT,
  CERTIFICATE_TYPES,
  certificateTooLarge,
} from "@/server/domain/certificate-file";
import { LIMITS } from "@/server/domain/limits";
import { type Failure, failure } from "@/server/web/action-result";
import { certificatesPath } from "./certificates-path";

type CertificateDialogProps = {
  accountId: string;
  /** Another certificate is still waiting for its review. */
  replaces: boolean;
  onClose: () => void;
};

/** Null once the file has been taken. */
async function upload(accountId: string, file: File): Promise<Failure | null> {
  if (!file.name) return failure("invalid_request", "Choose a file.");
  if (file.size > LIMITS.certificateBytes)
    return failure("invalid_request", certificateTooLarge().message);
  const url = `${certificatesPath(accountId)}?${new URLSearchParams({ filename: file.name })}`;
  const result = await requestJson(url, { method: "POST", body: file });
  return result.ok ? null : result;
}

export default function CertificateDialog({
  accountId,
  replaces,
  onClose,
}: CertificateDialogProps): ReactNode {
  const router = useRouter();
  const [failed, setFailed] = useState<Failure | null>(null);
  const isSignedOut = failed?.code === "unauthorized";
  const [pending, startUpload] = useTransition();

  function submit(data: FormData): void {
    startUpload(async () => {
      const problem = await upload(accountId, data.get("file") as File);
      setFailed(problem);
      if (problem) return;
      toast.success("Your certificate was submitted.");
      router.refresh();
      onClose();
    });
  }

  return (
    <Dialog open onOpenChange={() => pending || onClose()}>
      <DialogContent
        title="Submit your certificate"
        description="We will review it and email you the result. Invoices issued after its approval carry no tax."
      >
        <Form onSubmit={submit}>
          <Field
            label="Certificate file"
            error={isSignedOut ? undefined : failed?.message}
            hint={`Up to ${CERTIFICATE_LIMIT}, as a PDF, PNG or JPEG.${replaces ? " It replaces the one that is waiting for review." : ""}`}
          >
            <Input
              type="file"
              name="file"
              accept={CERTIFICATE_TYPES.map(({ contentType }) => contentType).join()}
              onChange={() => setFailed(null)}
            />
          </Field>
          {isSignedOut && <FormFailure failure={failed} />}
          <DialogFooter>
            <Button type="submit" pending={pending}>
              Submit
            </Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}
