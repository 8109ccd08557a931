// Packs some packages and those they need, so that `npm install DIR/*.tgz` works.
import { accessSync, constants, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { PACKAGES, pack, withDependencies } from "./packages.mjs";
import { prepare } from "./workspace.mjs";

const SCOPE = "@equipath/";
const CHOICES = [...PACKAGES.keys()].map((name) => name.replace(SCOPE, "")).join(", ");

function fullName(given) {
  const name = [given, SCOPE + given].find((candidate) => PACKAGES.has(candidate));
  if (!name) throw new Error(`There is no package ${JSON.stringify(given)}`);
  return name;
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { out: { type: "string" } },
      allowPositionals: true,
    });
    if (positionals.length === 0) throw new Error("Name a package");
    const names = positionals.map(fullName);
    if (!values.out) throw new Error("Name a folder with --out");
    // npm starts scripts in the root, but the user's paths are relative to where they typed the command.
    const out = resolve(process.env.INIT_CWD ?? ".", values.out);
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
    return { names, out };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run pack -- PACKAGE... --out DIR\nPackages: ${CHOICES}`);
    process.exit(2);
  }
}

const { names, out } = readArguments();
for (const name of names)
  await prepare(
    [name.startsWith(SCOPE) ? `${name}#build` : "bundle"],
    join(PACKAGES.get(name).folder, "dist"),
  );
for (const name of withDependencies(names)) console.log(pack(name, out));
