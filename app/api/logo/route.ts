import path from "node:path";
import { catalog } from "@/server/platform/catalog";
import { log } from "@/server/platform/log";
import { readLogoFile } from "@/server/platform/logo-file";

export const dynamic = "force-dynamic";

const TYPES: Record<string, string> = {
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

/** The seller's logo, where the catalog names an image file. */
export function GET(): Response {
  const source = catalog().seller.logo ?? "";
  const type = TYPES[path.extname(source).toLowerCase()];
  if (!type) return new Response(null, { status: 404 });
  try {
    return new Response(new Uint8Array(readLogoFile(source)), {
      headers: {
        "Content-Type": type,
        "Cache-Control": "public, max-age=3600",
        "Content-Security-Policy": "sandbox",
      },
    });
  } catch (error) {
    log.warn({ err: error }, "Pages have no logo: seller.logo cannot be read");
    return new Response(null, { status: 404 });
  }
}
