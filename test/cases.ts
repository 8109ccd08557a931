import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The cases that ship with the project: `reported`, `markets`, `hard-lcps` and the small `paths`. */
export const ownCases = fileURLToPath(new URL("cases", import.meta.url));

/** The full set, with other projects' `games` and `lcp`. Suites over it are skipped when this is unset. */
export const outsideCases = process.env.EQUIPATH_CASES;

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** Each JSON problem in a folder, with its entry in the folder's expected.json if there is one. */
export function loadCases(folder, root = ownCases) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".json"));
  const expected = files.includes("expected.json") ? readJson(root, folder, "expected.json") : {};
  return files
    .filter((file) => file !== "expected.json")
    .map((file) => {
      const name = basename(file, ".json");
      return { name, problem: readJson(root, folder, file), expected: expected[name] };
    });
}
