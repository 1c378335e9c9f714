import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{app,compiler,runtime,e2e}/**/*.test.{ts,tsx}"],
    exclude: ["e2e/oracle/**", "e2e/browser/**"],
    // The compiler and the machine keep no module-level state, so test files can share their loaded modules.
    isolate: false,
    experimental: { fsModuleCache: true },
    testTimeout: 120_000,
  },
});
