import type { ReactNode } from "react";
import { PageNotFound } from "@/components/shell/page-not-found";
import { PlainShell } from "@/components/shell/plain-shell";

export const metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <PlainShell>
      <PageNotFound />
    </PlainShell>
  );
}
