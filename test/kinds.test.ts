import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { kinds } from "@equipath/model/internal";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const NAME = `"(${kinds.map(({ name }) => name).join("|")})"`;
/** Asking for a kind by its name, or by a field that only its solutions have. */
const BRANCHES_ON_A_KIND = new RegExp(
  [
    `\\bkind [!=]== ${NAME}`,
    `case ${NAME}`,
    "\\b(isMarket|isPairingEconomy)\\(",
    '"(row|z|behavior)" in ',
  ].join("|"),
);

function filesMatching(pattern, ...folders) {
  return folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => file.endsWith(".ts") && pattern.test(readFileSync(join(root, file), "utf8")))
    .map((file) => file.replaceAll(sep, "/"));
}

test("the search sees the branches where they belong", () => {
  expect(filesMatching(BRANCHES_ON_A_KIND, "packages/model/src")).toContain(
    "packages/model/src/kinds/market/amounts.ts",
  );
});

test.each([
  "apps/cli/src",
  "apps/bench/src",
  "apps/playground/src",
  "packages/batch/src",
  "packages/plot/src",
  "packages/formats/src/write",
  "packages/solve/src/run",
  "packages/solve/src/user",
])("%s asks for a capability, or looks the kind up in a table", (folder) => {
  expect(filesMatching(BRANCHES_ON_A_KIND, folder)).toEqual([]);
});

test("the model imports its solving folder only to export it", () => {
  const importers = filesMatching(/from "[^"]*\/solving\//, "packages/model/src");
  expect(importers.filter((file) => !file.endsWith("/internal.ts"))).toEqual(["packages/model/src/index.ts"]);
});
