import type { NextConfig } from "next";

const config: NextConfig = {
  serverExternalPackages: ["graphile-worker", "pdfkit", "fontkit"],
  // `npm test` runs the type checker once, for the whole project.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  allowedDevOrigins: ["127.0.0.1"],
  devIndicators: false,
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Pages load on first use, which keeps an idle server small.
    preloadEntriesOnStart: false,
    // Neither is shipped, and both slow the build that a first start waits for.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
};

export default config;
