import { defineConfig } from "vitest/config";

/**
 * Node loads the modules itself. Through Vite's module runner each call between files goes through a getter, which
 * makes the compiler and the machine several times slower. They keep no module-level state, so test files share them.
 */
export const loadedByNode = {
  isolate: false,
  execArgv: ["--import", "tsx"],
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

/** These import what only Vite can load. */
const needVite = ["app/{features,node,page,shell,workers}/**/*.test.ts"];

/** Long searches, which `npm test` leaves to `npm run test:thorough` so that it stays under ten minutes. */
const thorough = [
  "e2e/tools/fuzz/extremes.test.ts",
  "e2e/programs/machine/translated-size.test.ts",
  "e2e/programs/parallel/auto-results.test.ts",
  "e2e/programs/promotions/claims.test.ts",
  "e2e/programs/debug/seeking.test.ts",
];

const script = process.env.npm_lifecycle_event;
const isThorough = script === "test:thorough";

export default defineConfig({
  test: {
    testTimeout: 180_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          ...loadedByNode,
          name: "core",
          include: isThorough
            ? [...thorough, "e2e/programs/cases.test.ts"]
            : ["{app,compiler,runtime,scripts,e2e}/**/*.test.ts"],
          exclude: ["e2e/tools/oracle/**", "e2e/browser/**", ...needVite, ...(script === "test:unit" ? thorough : [])],
        },
      },
      { extends: true, test: { name: "app", include: isThorough ? [] : needVite, isolate: false } },
    ],
  },
});
