// npm runs this before it packs the root package, which is also how it installs from git.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./tools.mjs";
import { prepare, run } from "./workspace.mjs";

const has = (name) => existsSync(join(root, "node_modules", name));

if (has("tsdown") && !has(".modules.yaml")) {
  // npm has installed the root's own tools, and the bundle needs no more.
  run("node", ["packages/linalg/build-kernels.mjs"]);
  run("tsdown", []);
} else {
  await prepare(["bundle"], "dist/cli.js");
}
