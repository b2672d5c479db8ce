import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonVariants } from "@/components/ui/button-variants";
import { cn } from "@/components/ui/cn";
import { SPREADSHEET_FORMATS } from "@/server/spreadsheets/columns";

type ExportLinksProps = { href: string; filter?: Record<string, string | undefined> };

/** A download for each format, of what the filter lets through. */
export function ExportLinks({ href, filter = {} }: ExportLinksProps): ReactNode {
  const given = Object.entries(filter).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return SPREADSHEET_FORMATS.map((format) => (
    <a
      key={format}
      href={`${href}?${new URLSearchParams([["format", format], ...given])}`}
      className={cn(buttonVariants({ variant: "outline", size: "sm" }))}
    >
      <Download aria-hidden />
      Export {format.toUpperCase()}
    </a>
  ));
}
