import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants";

export default function nextConfig(phase: string): NextConfig {
  return {
    // Apart, so that a build can run beside the development server.
    distDir: phase === PHASE_DEVELOPMENT_SERVER ? ".next-dev" : ".next",
    output: "standalone",
    serverExternalPackages: ["graphile-worker", "pdfkit", "fontkit"],
    // `npm test` runs the type checker once, for the whole project.
    typescript: { ignoreBuildErrors: true },
    images: { unoptimized: true },
    poweredByHeader: false,
    devIndicators: false,
    agentRules: false,
    // Pages load on first use, which keeps an idle server small.
    experimental: { agentUpgrade: false, preloadEntriesOnStart: false },
  };
}
