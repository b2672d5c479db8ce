import { defineConfig } from "vitest/config";

/** These tests run what `npm run build` made, so they come after it. */
export default defineConfig({
  test: { include: ["test/built/*.test.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
