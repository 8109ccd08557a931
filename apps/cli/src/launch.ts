#!/usr/bin/env node
// Starts the command. Most of a short run would go on compiling, so the build makes CommonJS chunks of it, and
// stores V8's bytecode beside those that a solve uses. Node 20 has no such cache, and allows none for ES modules.
import { createRequire } from "node:module";

// Importing a module of Node's reads all of its exports, and some of them load others.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require("node:fs") as typeof import("node:fs");
const { dirname, join } = require("node:path") as typeof import("node:path");
const { fileURLToPath } = require("node:url") as typeof import("node:url");
const { Script } = require("node:vm") as typeof import("node:vm");

const folder = dirname(fileURLToPath(import.meta.url));
const chunks = new Map<string, { exports: unknown }>();

/** A cached script cannot use `import()` itself. */
const importModule = (specifier: string): Promise<unknown> => import(specifier);

/** `require`, for the chunks. Another version of V8 rejects the bytecode, and compiles the source. */
function load(specifier: string): unknown {
  if (!specifier.startsWith("./")) return require(specifier);
  let module = chunks.get(specifier);
  if (!module) {
    module = { exports: {} };
    chunks.set(specifier, module);
    const filename = join(folder, specifier);
    const source = readFileSync(filename, "latin1");
    const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
    const run = new Script(source, { filename, cachedData }).runInThisContext();
    run(module.exports, load, module, filename, folder, importModule);
  }
  return module.exports;
}

load("./command.cjs");
