import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, quote } from "@equipath/model";
import { z } from "zod";
import { checked, DATA, readJson } from "./places.ts";
import { SEQUENCES } from "./run/sequences.ts";

/** `solver` is a built-in strategy, a declared program, or the path of a module. */
export interface Entrant {
  solver: string;
  /** What the tables call it. */
  name?: string;
  options?: Record<string, unknown>;
  /** In place of the group's. */
  timeLimit?: number;
  /** In a sequence, each solve starts from the last one's result. */
  warmStart?: boolean;
  /** The root of another build of equipath, whose strategy this is. */
  build?: string;
}

export interface FamilyChoice {
  family: string;
  /** In place of the group's. */
  sizes?: number[];
  options?: Record<string, unknown>;
  /** Turns a game's payoffs x into the integers ⌊x · integers⌋. */
  integers?: number;
}

/** Every solver meets every family at every size and seed, and every file. */
export interface Group {
  name: string;
  solvers: Entrant[];
  families: FamilyChoice[];
  sizes: number[];
  /** Seeds 1 to this. */
  seeds: number;
  /** A problem file, or a folder of them. It may hold `{$NAME}`, and is skipped if that variable is not set. */
  files?: string;
  timeLimit: number;
  /** Time programs from start to exit, reading included. */
  wholeProcess?: boolean;
  /** A first solve reads its problem from a JSON file, and that counts in its time and memory. */
  fromFile?: boolean;
  /** A first solve goes on to the problems that follow from it. The time limit is for them all. */
  sequence?: keyof typeof SEQUENCES;
}

const MEASURES = [
  "speedup",
  "winner",
  "verified",
  "quickest",
  "true-equilibria",
  "quasi-equilibria",
  "overhead",
  "time-exponent",
  "step-exponent",
  "step-ratio",
  "memory",
  "memory-ratio",
  "peak-bytes",
  "overrun",
  "time",
] as const;

/** A number to work out from the runs of one group. */
export interface FigureSpec {
  measure: (typeof MEASURES)[number];
  label: string;
  group: string;
  solver: string;
  /** The one solver to compare with. Without it, all the others of the group. */
  against?: string;
  /** The one family to count. */
  family?: string;
  /** A speed-up meets its need if our time is at most this much longer. */
  slackSeconds?: number;
  /** One figure for each family and size, not one for the group. */
  each?: boolean;
  needed?: number;
  goal?: number;
  /** Where the benchmarks page shows it, if not in a table. */
  page?: "chart" | "nowhere";
  /** What the README calls this speed-up. */
  headline?: string;
}

export interface Suite {
  name: string;
  description: string;
  groups: Group[];
  figures: FigureSpec[];
  /** Time the first solve of a fresh process, from arrays, with no warm-up and no repeats. */
  firstSolve?: boolean;
  /** Spent on small instances by each new process, so that the runtime has compiled the solver. */
  warmUpSeconds: number;
  /** A solve shorter than this is repeated for this long. */
  repeatSeconds: number;
  /** The seeds of one family and size share a process, so only the first has a memory figure. */
  shareProcess?: boolean;
  /** Set the results beside the paper's tables. */
  paper?: boolean;
  /** Sizes at which to time the kernels. */
  kernels?: number[];
}

/** A longer time limit would overflow a timer. */
const LONGEST_SECONDS = 1e6;

const options = z.record(z.string(), z.unknown()).optional();
const count = z.int().positive();
const seconds = z.number().positive().max(LONGEST_SECONDS);
const flag = z.boolean().optional();
/** A bare string stands for an object with that one field. */
const orName = <T>(field: string, schema: z.ZodType<T>) =>
  z.preprocess((value) => (typeof value === "string" ? { [field]: value } : value), schema);

const GROUP = z.strictObject({
  name: z.string(),
  solvers: z
    .array(
      orName(
        "solver",
        z.strictObject({
          solver: z.string(),
          name: z.string().optional(),
          options,
          timeLimit: seconds.optional(),
          warmStart: flag,
          build: z.string().optional(),
        }),
      ),
    )
    .min(1),
  families: z
    .array(
      orName(
        "family",
        z.strictObject({
          family: z.string(),
          sizes: z.array(count).min(1).optional(),
          options,
          integers: count.optional(),
        }),
      ),
    )
    .default([]),
  sizes: z.array(count).default([]),
  seeds: count.default(3),
  files: z.string().optional(),
  timeLimit: seconds.default(10),
  wholeProcess: flag,
  fromFile: flag,
  sequence: z.enum(Object.keys(SEQUENCES) as (keyof typeof SEQUENCES)[]).optional(),
});

const FIGURE = z.strictObject({
  measure: z.enum(MEASURES),
  label: z.string(),
  group: z.string(),
  solver: z.string(),
  against: z.string().optional(),
  family: z.string().optional(),
  slackSeconds: seconds.optional(),
  each: flag,
  needed: z.number().optional(),
  goal: z.number().optional(),
  page: z.enum(["chart", "nowhere"]).optional(),
  headline: z.string().optional(),
});

const SUITE = z.strictObject({
  description: z.string().default(""),
  groups: z.array(GROUP).default([]),
  figures: z.array(FIGURE).default([]),
  warmUpSeconds: z.number().min(0).max(LONGEST_SECONDS).default(0.5),
  repeatSeconds: z.number().min(0).max(LONGEST_SECONDS).default(0.25),
  firstSolve: flag,
  shareProcess: flag,
  paper: flag,
  kernels: z.array(count).optional(),
});

export const isModule = (solver: string): boolean => /\.[cm]?[jt]s$/.test(solver);

export const nameOf = ({ name, solver }: Entrant): string =>
  name ?? (isModule(solver) ? basename(solver) : solver);

function faultOf(group: Group, { firstSolve }: Suite): string | undefined {
  const { families, sizes, files, solvers, fromFile, sequence } = group;
  const isSized = families.length > 0 && families.every((choice) => (choice.sizes ?? sizes).length > 0);
  if (files === undefined && !isSized) return "needs families and sizes, or files";
  if ((fromFile || sequence) && !firstSolve) return "fromFile and sequence need the suite's firstSolve";
  if (!sequence && solvers.some(({ warmStart }) => warmStart)) return "warmStart needs a sequence";
  if (firstSolve && solvers.some(({ solver }) => isModule(solver)))
    return "firstSolve does not take a module";
  return undefined;
}

/** Paths in the suite are relative to `folder`. */
export function parseSuite(name: string, data: unknown, folder: string): Suite {
  const suite: Suite = { name, ...checked(name, SUITE, data) };
  if (suite.firstSolve) Object.assign(suite, { warmUpSeconds: 0, repeatSeconds: 0, shareProcess: false });
  for (const group of suite.groups) {
    const fault = faultOf(group, suite);
    if (fault) throw new InputError(`${name}, group ${quote(group.name)}`, fault);
    if (group.files && !group.files.startsWith("{$")) group.files = resolve(folder, group.files);
    for (const entrant of group.solvers) {
      if (isModule(entrant.solver)) entrant.solver = resolve(folder, entrant.solver);
      entrant.build &&= resolve(folder, entrant.build);
    }
  }
  for (const { label, group, solver, against = solver } of suite.figures) {
    const names = suite.groups.flatMap((g) => (g.name === group ? g.solvers.map(nameOf) : []));
    const absent = [solver, against].find((wanted) => !names.includes(wanted));
    if (absent === undefined) continue;
    throw new InputError(`${name}, figure ${quote(label)}`, `no group ${quote(group)} runs ${quote(absent)}`);
  }
  return suite;
}

export function suiteNames(): string[] {
  return readdirSync(join(DATA, "suites")).map((file) => basename(file, ".json"));
}

/** A suite by its name, or by the path of its file. */
export function loadSuite(choice: string): Suite {
  const isPath = choice.endsWith(".json");
  if (!isPath && !suiteNames().includes(choice)) {
    const known = suiteNames().join(", ");
    throw new InputError("suite", `${quote(choice)} is unknown: use one of ${known}, or a .json file`);
  }
  const path = isPath ? choice : join(DATA, "suites", `${choice}.json`);
  return parseSuite(basename(path, ".json"), readJson(path), dirname(path));
}
