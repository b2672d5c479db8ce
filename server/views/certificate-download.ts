import { and, eq, ne } from "drizzle-orm";
import { taxCertificates } from "../../db/schema/invoices";
import { notFound } from "../domain/refusal";
import { db } from "../platform/database";

/** RFC 6266: a plain name for old clients, and the true one in UTF-8. */
function attachment(filename: string): string {
  const encoded = encodeURIComponent(filename).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${filename.replace(/[^\w .-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/**
 * Only ever a download, since a customer chose its content. Pass the account wherever the caller
 * may see only that one.
 */
export async function certificateDownload(
  certificateId: string,
  accountId?: string,
): Promise<Response> {
  const [file] = await db()
    .select({
      content: taxCertificates.content,
      filename: taxCertificates.filename,
      contentType: taxCertificates.contentType,
    })
    .from(taxCertificates)
    .where(
      and(
        eq(taxCertificates.id, certificateId),
        ne(taxCertificates.status, "replaced"),
        accountId === undefined ? undefined : eq(taxCertificates.accountId, accountId),
      ),
    );
  if (!file) throw notFound("certificate");
  return new Response(new Uint8Array(file.content), {
    headers: {
      "Content-Type": file.contentType,
      "Content-Disposition": attachment(file.filename),
      "X-Content-Type-Options": "nosniff",
    },
  });
}
