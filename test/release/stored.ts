import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** What commit 73a2fd5 wrote. Never edit it: users hold files like these. */
export const pathOf = (name) => fileURLToPath(new URL(`stored/${name}`, import.meta.url));
export const textOf = (name) => readFileSync(pathOf(name), "utf8");
export const jsonOf = (name) => JSON.parse(textOf(name));
export const filesIn = (folder) => readdirSync(pathOf(folder));
export const linesOf = (name) =>
  textOf(name)
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The source of an entry point, from the repository's root. */
export function sourceOf(entryPoint) {
  const [scope, name = "index"] = entryPoint.split("/");
  return scope === "equipath" ? `src/${name}.ts` : `packages/${name}/src/index.ts`;
}
