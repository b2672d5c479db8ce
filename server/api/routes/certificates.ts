import { eq } from "drizzle-orm";
import { z } from "zod";
import { taxCertificates } from "../../../db/schema/invoices";
import { readAccount } from "../../billing/with-account";
import { CERTIFICATE_LIMIT, CERTIFICATE_TYPES } from "../../domain/certificate-file";
import { LIMITS } from "../../domain/limits";
import { reviewCertificate } from "../../operations/tax/review-certificate";
import {
  approveCertificateSchema,
  rejectCertificateSchema,
} from "../../operations/tax/review-certificate.schema";
import { submitCertificate } from "../../operations/tax/submit-certificate";
import { db } from "../../platform/database";
import { certificateDownload } from "../../views/certificate-download";
import { CERTIFICATE_COLUMNS, readCertificate } from "../../views/certificates";
import { instant } from "../answers/values";
import { pageOf, pageQuery, slicePage } from "../paging";
import { type Resource, route } from "../route";

const contentTypes = CERTIFICATE_TYPES.map(({ contentType }) => contentType);

const certificateAnswer = z
  .object({
    id: z.string(),
    accountId: z.string(),
    filename: z.string(),
    contentType: z.string().describe("Judged by the file's content."),
    status: z.enum(["pending", "approved", "rejected", "replaced"]),
    senderEmail: z.string().describe("Who is emailed the result."),
    submittedAt: instant,
    reviewedAt: instant.nullable(),
    rejectionReason: z.string().nullable(),
  })
  .meta({ id: "TaxCertificate", description: "A buyer's proof that they pay no tax." });

async function accountOf({ certificateId }: { certificateId: string }): Promise<string> {
  return (await readCertificate(db(), certificateId)).accountId;
}

export const certificateRoutes: Resource = {
  name: "Tax certificates",
  description: "Invoices issued after an approval carry no tax, and say why.",
  routes: [
    route({
      id: "submitCertificate",
      method: "POST",
      path: "/accounts/{accountId}/tax-certificates",
      summary: "Submit a certificate",
      description: `The body is the file: a PDF, PNG or JPEG of up to ${CERTIFICATE_LIMIT}. It replaces one that is still pending.`,
      query: z.strictObject({ filename: z.string().optional() }),
      upload: { contentTypes, maxBytes: LIMITS.certificateBytes },
      answer: certificateAnswer,
      creates: true,
      async handle({ params, query: { filename = "" }, file: content, caller }) {
        const submitted = await submitCertificate(params.accountId, { filename, content }, caller);
        return readCertificate(db(), submitted.certificateId);
      },
    }),
    route({
      id: "listCertificates",
      method: "GET",
      path: "/accounts/{accountId}/tax-certificates",
      summary: "List certificates",
      query: pageQuery,
      answer: pageOf(certificateAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        const certificates = await db()
          .select(CERTIFICATE_COLUMNS)
          .from(taxCertificates)
          .where(eq(taxCertificates.accountId, accountId));
        return slicePage(certificates, query);
      },
    }),
    route({
      id: "getCertificateFile",
      method: "GET",
      path: "/tax-certificates/{certificateId}/file",
      summary: "Download the file",
      description: "The file of a replaced certificate is not kept.",
      answer: { contentTypes },
      accountOf,
      handle: ({ params }) => certificateDownload(params.certificateId),
    }),
    route({
      id: "approveCertificate",
      method: "POST",
      path: "/tax-certificates/{certificateId}/approve",
      summary: "Approve a certificate",
      body: approveCertificateSchema.pick({ kind: true, lastDay: true }),
      example: { kind: "exempt", lastDay: "2099-12-31" },
      answer: certificateAnswer,
      accountOf,
      async handle({ params, body, caller }) {
        await reviewCertificate({ ...params, ...body, decision: "approve" }, caller);
        return readCertificate(db(), params.certificateId);
      },
    }),
    route({
      id: "rejectCertificate",
      method: "POST",
      path: "/tax-certificates/{certificateId}/reject",
      summary: "Reject a certificate",
      body: rejectCertificateSchema.pick({ reason: true }),
      example: { reason: "The certificate names another company." },
      answer: certificateAnswer,
      accountOf,
      async handle({ params, body, caller }) {
        await reviewCertificate({ ...params, ...body, decision: "reject" }, caller);
        return readCertificate(db(), params.certificateId);
      },
    }),
  ],
};
