import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "tsdown";
import { afterAll, beforeAll, expect, test } from "vitest";
import { npy, xlsx } from "./helpers.ts";

/** Far above what any case needs: these catch a hang or a wild allocation, not slowness. */
const [SECONDS, MEGABYTES] = [60, 700];
const folder = mkdtempSync(join(tmpdir(), "equipath-"));
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Each case runs in a process of its own, where memory can be capped, so the sources are bundled for it.
beforeAll(async () => {
  await build({
    config: false,
    entry: path("../src/index.ts"),
    alias: {
      "@equipath/model/internal": path("../../model/src/internal.ts"),
      "@equipath/model": path("../../model/src/index.ts"),
    },
    deps: { alwaysBundle: () => true },
    outDir: folder,
    dts: false,
    logLevel: "error",
  });
  const script = `
    import { readFileSync } from "node:fs";
    import { readProblem } from "./index.mjs";
    const content = process.argv[2] ? new Uint8Array(Number(process.argv[2])) : readFileSync("input");
    const outcome = await readProblem({ name: "f", content }, { as: "zero-sum", empty: "zero" }).then(
      ({ summary }) => summary,
      (error) => error.name + ": " + error.message,
    );
    console.log(JSON.stringify({ outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
  writeFileSync(join(folder, "run.mjs"), script);
}, 1000 * SECONDS);
afterAll(() => rmSync(folder, { recursive: true }));

/** Reads the content, or that many zero bytes, under the caps. */
function readCapped(content) {
  if (typeof content !== "number") writeFileSync(join(folder, "input"), content);
  const flags = [
    `--max-old-space-size=${MEGABYTES}`,
    "run.mjs",
    typeof content === "number" ? `${content}` : "",
  ];
  const run = spawnSync(process.execPath, flags, { cwd: folder, encoding: "utf8", timeout: 1000 * SECONDS });
  expect(run.status, run.stderr).toBe(0);
  const { outcome, megabytes } = JSON.parse(run.stdout);
  // On Linux a child starts with the peak of the process that forked it.
  expect(megabytes).toBeLessThan(Math.max(MEGABYTES, process.resourceUsage().maxRSS / 1024 + 1));
  return outcome;
}

/** A workbook whose directory claims this size for its sheet. */
function claiming(size, sheet) {
  const bytes = Buffer.from(xlsx({ S: sheet }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const nfg = (shape) => `NFG 1 R "" { "a" "b" } { ${shape} } 1 2`;
const mtx = (form, shape) => `%%MatrixMarket matrix ${form} real general\n${shape}\n1 1 1\n`;

test.each([
  ["a huge .nfg header", () => nfg("900000 900000"), "limit of 100000000 entries"],
  ["a large .nfg header with no body", () => nfg("10000 10000"), "too short"],
  ["a huge lrsnash header", () => "900000 900000\n\n1 2 3", "limit of 100000000 entries"],
  ["a huge .npy header", () => npy("<f8", "900000, 900000", []), "limit of 100000000 entries"],
  ["a large .npy header with no body", () => npy("<f8", "10000, 10000", []), "needs 800000000"],
  ["a huge Matrix Market array", () => mtx("array", "900000 900000"), "limit of 100000000 entries"],
  ["a huge sparse game", () => mtx("coordinate", "900000 900000 1"), "limit of 100000000 entries"],
  ["too many rows", () => mtx("coordinate", "10000001 1 1"), "limit of 10000000"],
  ["a claim of many entries", () => mtx("coordinate", "9 9 99999999"), "too short"],
  ["JSON nested 200,000 deep", () => "[".repeat(200_000), "limit of 64 levels"],
  ["a JSON list too long", () => `[[${"0,".repeat(10_000_000)}0]]`, "limit of 10000000 items"],
  ["a huge exponent in JSON", () => "[[1e999999999]]", "out of range"],
  ["a huge exponent in a fraction", () => "1,1/1e999999999", "out of range"],
  ["a long number in JSON", () => `[[${"1".repeat(5e6)}]]`, "at most 4096"],
  ["a long number in a table", () => `1,0.${"1".repeat(5e6)}`, "at most 4096"],
  ["a text file too large", () => 500_000_001, "limit of 500000000"],
  [
    "a gzip file that unpacks too far",
    () => Buffer.concat(new Array(51).fill(gzipSync(Buffer.alloc(1e7)))),
    "limit of 500000000",
  ],
  ["too many cells", () => `1${",".repeat(26e6)}`, "limit of 25000000 cells"],
  ["too many lines", () => `1${"\n".repeat(3e6)}1`, "limit of 2100000 lines"],
  [
    "one long row over many short ones",
    () => `${"1,".repeat(9000)}1${"\n1,1".repeat(9000)}`,
    "limit of 25000000",
  ],
  [
    "far corners with zeros between",
    () => `1${",".repeat(9000)}1${"\n,".repeat(9000)}\n1${",".repeat(9000)}1`,
    "limit of 25000000",
  ],
  ["a workbook that claims gigabytes", () => claiming(4e9, [[1]]), "limit of 400000000"],
  [
    "a workbook with a wild address",
    () => xlsx({ S: '<row><c r="zzzzzzz1"><v>1</v></c></row>' }),
    "no valid address",
  ],
  ["a workbook that hides its size", () => claiming(1000, " ".repeat(3e7)), "more than it claims"],
  [
    "a workbook with one far cell",
    () => xlsx({ S: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    "limit of 25000000",
  ],
])("%s is refused", { timeout: 2000 * SECONDS }, (_, make, reason) => {
  expect(readCapped(make())).toMatch(new RegExp(`^InputError: .*${reason}`));
});

test("a sparse game takes no memory for its zeros", { timeout: 2000 * SECONDS }, () => {
  expect(readCapped(mtx("coordinate", "10000 10000 1"))).toMatch(/^10000 × 10000 zero-sum game/);
});

test("a 2000 × 2000 table is read", { timeout: 2000 * SECONDS }, () => {
  const row = Array.from({ length: 2000 }, (_, j) => Math.sin(j + 1)).join(",");
  expect(readCapped(`${row}\n`.repeat(2000))).toMatch(/^2000 × 2000 zero-sum game/);
});
