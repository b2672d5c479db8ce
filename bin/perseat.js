#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import "./load-env-file.js";

// Set before any other module loads: React and Next.js choose their builds by NODE_ENV.
process.env.NODE_ENV = "production";
process.env.PERSEAT_FONTS_DIR ||= fileURLToPath(new URL("../dist/fonts", import.meta.url));
await import("../dist/cli/main.js");
