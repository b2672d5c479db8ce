import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { SandboxStrip } from "@/components/shell/sandbox-strip";
import { parseTheme, THEME_COOKIE } from "@/components/shell/theme";
import { catalog } from "@/server/platform/catalog";
import { settings } from "@/server/platform/settings";
import "./globals.css";

export async function generateMetadata(): Promise<Metadata> {
  // The catalog is the installation's, so it must not be read while building.
  await connection();
  const { name } = catalog().seller;
  return { title: { default: name, template: `%s · ${name}` }, icons: "/logo.svg" };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang="en" data-theme={theme} className={GeistSans.variable}>
      <body className="flex min-h-dvh flex-col">
        {settings().mode === "sandbox" && <SandboxStrip />}
        {children}
      </body>
    </html>
  );
}
