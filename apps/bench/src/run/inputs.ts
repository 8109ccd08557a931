import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ProblemFormat, writeProblem } from "@equipath/formats";
import { type Problem, storedForm } from "@equipath/model";
import type { ByKind } from "@equipath/model/internal";
import { writeArrays } from "./arrays.ts";
import { type Instance, loadInstance } from "./instance.ts";

export type InputFormat = ProblemFormat | "arrays";

/** A problem as other programs are handed it, where that is not as it is held. */
const AS_ARRAYS: ByKind<object> = { lcp: (lcp) => ({ ...lcp, M: storedForm(lcp.M) }) };

let scratch: string | undefined;
process.on("exit", () => scratch && rmSync(scratch, { recursive: true, force: true }));

/** The solvers take turns on one instance, so only the last is kept. */
let last: { key: string; problem: Problem; written: Set<InputFormat> } | undefined;

/**
 * An instance, and a file that holds it until another instance is asked for.
 * @throws InputError if the format cannot hold it
 */
export async function inputFor(
  instance: Instance,
  format: InputFormat,
): Promise<{ problem: Problem; file: string }> {
  const key = JSON.stringify(instance);
  if (last?.key !== key) last = { key, problem: await loadInstance(instance), written: new Set() };
  const { problem, written } = last;
  scratch ??= mkdtempSync(join(tmpdir(), "equipath-bench-"));
  const file = join(scratch, `problem.${format}`);
  if (!written.has(format)) {
    if (format !== "arrays") writeFileSync(file, writeProblem(problem, format));
    else writeArrays(file, AS_ARRAYS[problem.kind]?.(problem as never) ?? problem);
    written.add(format);
  }
  return { problem, file };
}
