import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: "@equipath/model/internal", replacement: `${root}packages/model/src/internal.ts` },
      { find: /^@equipath\/([a-z]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts", "{packages,apps}/*/test/**/*.test.ts"],
    maxWorkers: "100%",
    // A guard against hangs only: no test asserts a time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
