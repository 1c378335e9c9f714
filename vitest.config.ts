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
          include: ["{app,compiler,runtime,scripts,e2e}/**/*.test.ts"],
          exclude: ["e2e/tools/oracle/**", "e2e/browser/**", ...needVite],
        },
      },
      { extends: true, test: { name: "app", include: needVite, isolate: false } },
    ],
  },
});
