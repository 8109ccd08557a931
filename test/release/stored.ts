import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** What one release wrote. Never edit it: users hold files like these. */
function storedIn(commit, folder) {
  const pathOf = (name) => fileURLToPath(new URL(`${folder}/${name}`, import.meta.url));
  const textOf = (name) => readFileSync(pathOf(name), "utf8");
  return {
    commit,
    /** From the repository's root, as the release was given it. */
    folder: `test/release/${folder}`,
    pathOf,
    textOf,
    jsonOf: (name) => JSON.parse(textOf(name)),
    filesIn: (name) => readdirSync(pathOf(name)),
    linesOf: (name) =>
      textOf(name)
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
  };
}

export const FIRST = storedIn("73a2fd5", "stored");
export const SECOND = storedIn("33da698", "stored/33da698");
export const RELEASES = [FIRST, SECOND];

/** The source of an entry point, from the repository's root. */
export function sourceOf(entryPoint) {
  const [scope, name = "index"] = entryPoint.split("/");
  return scope === "equipath" ? `src/${name}.ts` : `packages/${name}/src/index.ts`;
}

/** Every field's path and type, with the items of a list taken together. */
function fieldsOf(value, path = "") {
  if (typeof value !== "object" || value === null) return [`${path}: ${typeof value}`];
  const within = ([key, item]) => fieldsOf(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`);
  return [...new Set(Object.entries(value).flatMap(within))];
}

/** Which strategy wins, and so what it reports of itself, is free to change. */
export function fieldsLost(today, released, free = /\.(details|pivots|ray)\b/) {
  const kept = fieldsOf(today);
  return fieldsOf(released).filter((field) => !kept.includes(field) && !free.test(field));
}

/** What depends on the strategies that ran, or on which equilibrium they found. */
export const RUN_FIELDS = /\.(stats\.\w+|options|log\.\w+|pivots|ray|winner|freeGoods|unboundedTraders)\b/;
