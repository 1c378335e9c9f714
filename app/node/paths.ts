import { join } from "node:path";

/** This file and the bundle made of it both lie two folders below the package. */
export const packageRoot = join(import.meta.dirname, "..", "..");

export const toolchainDirectory = join(packageRoot, "build", "toolchain");
export const siteDirectory = join(packageRoot, "dist", "site");
export const apiWorkerPath = join(packageRoot, "dist", "api", "worker.cjs");
export const detectorPath = join(packageRoot, "dist", "cli", "detector.cjs");
export const manifestPath = join(packageRoot, "package.json");
