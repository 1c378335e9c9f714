import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { isolationHeaders } from "./app/workers/offline/isolation.ts";
import { guides } from "./scripts/guides/plugin.ts";

const contentSecurityPolicy = [
  "default-src 'none'",
  // The translator compiles WebAssembly. No JavaScript is ever made from a string.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco and xterm.js write their themes into style elements, and neither takes a nonce.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The policy goes into the page itself, so that it holds on any host. The development server needs inline scripts. */
const securityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: contentSecurityPolicy },
      injectTo: "head-prepend",
    },
  ],
};

const serviceWorker = VitePWA({
  strategies: "injectManifest",
  srcDir: "app/workers/offline",
  filename: "service-worker.ts",
  injectRegister: false,
  manifest: false,
  injectManifest: {
    globPatterns: ["**/*"],
    // The formatter is as large as the rest of the site. It, the PC's library and the detector of encodings
    // are stored when first used.
    globIgnores: ["**/*.wasm", "**/libc-pc-*.bin", "**/detect-*.js"],
    maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
    rollupFormat: "iife",
  },
});

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  plugins: [react(), securityPolicy, guides, serviceWorker],
  server: { headers: isolationHeaders },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    emptyOutDir: true,
    target: "es2023",
    // The policy forbids fetching from data: addresses.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded after the page has painted.
    chunkSizeWarningLimit: 4000,
  },
});
