import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { ApiReference } from "@/components/api-reference/api-reference";
import { openApiDocument } from "@/server/api/openapi";

export const metadata: Metadata = { title: "API reference" };

export default async function ApiReferencePage(): Promise<ReactNode> {
  // The document depends on the installation's mode and address.
  await connection();
  return <ApiReference document={openApiDocument()} />;
}
