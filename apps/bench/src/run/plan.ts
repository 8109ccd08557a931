import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { families as known } from "@equipath/generators";
import { InputError, quote, resolveOptions } from "@equipath/model";
import { solvers } from "@equipath/solve";
import { atPath, ROOT } from "../places.ts";
import type { Measurement, Run } from "../record.ts";
import { type Entrant, type FamilyChoice, type Group, isModule, nameOf, type Suite } from "../suite.ts";
import { note } from "../terminal.ts";
import { generateInstance, type Instance } from "./instance.ts";
import { fillIn, type Program } from "./programs.ts";
import { SEQUENCES } from "./sequences.ts";
import { entryOf, type Task } from "./task.ts";

export interface Job {
  label: Omit<Run, keyof Measurement>;
  task: Task;
  program?: Program;
  wholeProcess?: boolean;
  /** Changes when a user's module or another build does. */
  stamp?: string;
}

/** One row of the table for each solver: a family at one size, or a file. */
interface Cell {
  problem: string;
  size?: number;
  instances: Instance[];
}

const PROBLEM_FILE = /\.(json|csv|tsv|txt|nfg|efg|lrs|game|xlsx|npy|mtx)$/i;
/** Enough to find a bad family or option before any time is spent. */
const TRIAL_SIZE = 4;

function stampOf(path: string): string {
  const { size, mtimeMs } = atPath(path, () => statSync(path));
  return `${size} ${mtimeMs}`;
}

function describeFamily({ family, options, integers }: FamilyChoice): string {
  const settings = Object.entries({ ...options, ...(integers && { integers }) });
  return [family, ...settings.map(([key, value]) => `${key}=${value}`)].join(" ");
}

function fileCells(pattern: string): Cell[] {
  let path: string;
  try {
    [path] = fillIn([pattern]);
  } catch (error) {
    note(`Skipping ${pattern}: ${(error as Error).message}`);
    return [];
  }
  const files = atPath(path, () =>
    statSync(path).isDirectory()
      ? readdirSync(path).flatMap((name) => (PROBLEM_FILE.test(name) ? [join(path, name)] : []))
      : [path],
  );
  if (files.length === 0) throw new InputError(path, "holds no problem files");
  return files
    .sort()
    .map((file) => ({ problem: basename(file), instances: [{ file, stamp: stampOf(file) }] }));
}

function cellsOf({ families, sizes: groupSizes, seeds, files, sequence }: Group): Cell[] {
  const generated = families.flatMap(({ sizes = groupSizes, ...choice }) => {
    const smallest = known.find(({ name }) => name === choice.family)?.smallestSize ?? 1;
    const { kind } = generateInstance({
      ...choice,
      size: Math.min(Math.max(TRIAL_SIZE, smallest), ...sizes),
      seed: 1,
    });
    if (sequence && SEQUENCES[sequence].kind !== kind) {
      throw new InputError("sequence", `${sequence} does not follow from ${choice.family}`);
    }
    return sizes.map((size) => ({
      problem: describeFamily(choice),
      size,
      instances: Array.from({ length: seeds }, (_, k) => ({ ...choice, size, seed: k + 1 })),
    }));
  });
  return files ? [...generated, ...fileCells(files)] : generated;
}

function identify(
  { solver, options, build }: Entrant,
  programs: Map<string, Program>,
): Pick<Job, "program" | "stamp"> {
  if (isModule(solver)) return { stamp: stampOf(solver) };
  const program = programs.get(solver);
  if (program && options) throw new InputError(solver, "is a program, whose options belong in its command");
  if (program && build) throw new InputError(solver, "is a program, which has no other build");
  if (program) return { program };
  if (build) return { stamp: stampOf(entryOf(build)) };
  const builtIn = solvers.find(({ name }) => name === solver);
  if (!builtIn) {
    const names = [...solvers.map(({ name }) => name), ...programs.keys()].join(", ");
    throw new InputError("solver", `${quote(solver)} is unknown: use one of ${names}, or a module's path`);
  }
  resolveOptions(solver, builtIn.options, options);
  return {};
}

/** Every run of a suite. The solvers take turns on each instance, so that a drift in the machine's speed touches all. */
export function plan(suite: Suite, programs: Map<string, Program>): Job[] {
  const { warmUpSeconds, repeatSeconds, firstSolve } = suite;
  return suite.groups.flatMap((group) => {
    const { wholeProcess, fromFile, sequence } = group;
    const place = `group ${quote(group.name)}`;
    if (new Set(group.solvers.map(nameOf)).size < group.solvers.length) {
      throw new InputError(place, "has two solvers of one name: give each its own");
    }
    const identities = group.solvers.map((entrant) => identify(entrant, programs));
    if (sequence && identities.some(({ program }) => program)) {
      throw new InputError(place, "has a sequence, which a program cannot follow");
    }
    const shared = { warmUpSeconds, repeatSeconds, firstSolve, fromFile, sequence };
    return cellsOf(group).flatMap(({ problem, size, instances }) =>
      instances.flatMap((instance, k) =>
        group.solvers.map((entrant, index) => {
          const { solver, options, warmStart, build = ROOT, timeLimit = group.timeLimit } = entrant;
          return {
            label: { group: group.name, problem, size, seed: k + 1, solver: nameOf(entrant), timeLimit },
            task: { instance, solver, options, warmStart, build, timeLimit, ...shared },
            wholeProcess,
            ...identities[index],
          };
        }),
      ),
    );
  });
}
