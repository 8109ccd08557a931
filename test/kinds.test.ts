import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { kinds } from "@equipath/model";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const names = kinds.map(({ name }) => name).join("|");
const NAMES_A_KIND = new RegExp(`"(${names})"|\\b(isMarket|isPairingEconomy)\\b|\\.kind [!=]==`);

it("leaves the driver, the batch and the command line to work from a kind's value", () => {
  const naming = ["packages/solve/src", "packages/batch/src", "apps/cli/src"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => file.endsWith(".ts") && NAMES_A_KIND.test(readFileSync(join(root, file), "utf8")));
  expect(naming).toContain(join("packages/solve/src/race/shortcuts.ts"));
  expect(naming.length, naming.join(", ")).toBeLessThanOrEqual(5);
});
