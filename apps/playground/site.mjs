import { fileURLToPath } from "node:url";
import { build, preview } from "vite";

const root = fileURLToPath(new URL(".", import.meta.url));

const config = {
  root,
  configFile: false,
  logLevel: "warn",
  // Relative addresses, so that the page works from any folder of any host.
  base: "./",
  resolve: {
    alias: [
      { find: "@equipath/model/internal", replacement: `${root}../../packages/model/src/internal.ts` },
      { find: /^@equipath\/([a-z]+)$/, replacement: `${root}../../packages/$1/src/index.ts` },
    ],
  },
  // In one piece: Safari would run the worker's entry a second time when a lazy chunk imports it.
  worker: { format: "es", rolldownOptions: { output: { codeSplitting: false } } },
  build: { modulePreload: { polyfill: false } },
};

/** Writes the static page to `dist`. */
export async function buildSite() {
  await build(config);
}

/** Serves `dist` on this machine only, at the given port or the next that is free. */
export function serveSite({ port, base = "/" }) {
  return preview({ ...config, base, appType: "mpa", preview: { host: "127.0.0.1", port } });
}
