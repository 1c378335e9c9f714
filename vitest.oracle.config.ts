import { defineConfig } from "vitest/config";

/** The comparisons with GNU's tools and QEMU. `ORACLE=full` asks for the long form of each. */
export default defineConfig({
  test: {
    include: ["e2e/oracle/**/*.test.ts"],
    isolate: false,
    experimental: { fsModuleCache: true },
    testTimeout: process.env.ORACLE === "full" ? 6 * 3_600_000 : 600_000,
  },
});
