#!/usr/bin/env node
// Starts the command. Most of a short run would go on compiling, so the build makes CommonJS chunks of it, and
// stores V8's bytecode beside those that a solve uses. Node 20 has no such cache, and allows none for ES modules.
// This file is built as CommonJS too, since Node's loader of ES modules takes as long to start as a third of the rest.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const chunks = new Map<string, { exports: unknown }>();

/** A cached script cannot use `import()` itself. */
const importModule = (specifier: string): Promise<unknown> => import(specifier);

/** `require`, for the chunks. Another version of V8 rejects the bytecode, and compiles the source. */
function load(specifier: string): unknown {
  if (!specifier.endsWith(".cjs")) return require(specifier);
  let module = chunks.get(specifier);
  if (!module) {
    module = { exports: {} };
    chunks.set(specifier, module);
    const filename = join(__dirname, specifier);
    const source = readFileSync(filename, "latin1");
    // V8 does not check the platform, and bytecode from another can crash it.
    const cache = `${filename}.${process.platform}-${process.arch}.cache`;
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    const run = new Script(source, { filename, cachedData }).runInThisContext();
    run(module.exports, load, module, filename, __dirname, importModule);
  }
  return module.exports;
}

load("./command.cjs");
