import type { NextConfig } from "next";

const config: NextConfig = {
  serverExternalPackages: ["graphile-worker", "pdfkit", "fontkit"],
  // `npm test` runs the type checker once, for the whole project.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Pages load on first use, which keeps an idle server small.
    preloadEntriesOnStart: false,
  },
};

export default config;
