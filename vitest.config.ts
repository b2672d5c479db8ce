import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const DATABASE_TESTS = "**/*.db.test.{ts,tsx}";
const NOT_TESTS = ["**/node_modules/**", ".next/**", "dist/**", "e2e/**", "test/built/**"];

// Far from UTC, and with daylight saving, so that code which reads the local zone fails.
process.env.TZ = "Pacific/Chatham";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    env: {
      LOG_LEVEL: process.env.LOG_LEVEL ?? "silent",
      PERSEAT_SECRET: "a-secret-for-tests-only".repeat(2),
    },
    setupFiles: ["test/support/clean-environment.ts"],
    // Vitest would leave a core free, which on two cores halves the speed.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 90_000,
    hookTimeout: 120_000,
    server: { deps: { inline: ["next-auth"] } },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...NOT_TESTS, DATABASE_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: [DATABASE_TESTS],
          exclude: NOT_TESTS,
          globalSetup: ["test/support/database-server.ts"],
          setupFiles: ["test/support/database-per-file.ts"],
        },
      },
    ],
  },
});
