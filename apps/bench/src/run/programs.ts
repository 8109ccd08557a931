import { join } from "node:path";
import { z } from "zod";
import { checked, DATA, ROOT, readJson } from "../places.ts";
import type { InputFormat } from "./inputs.ts";

/** An outside program. In a command, `{file}`, `{root}`, `{node}`, `{$NAME}` and `{$NAME:default}` are filled in. */
export interface Program {
  command: string[];
  /** Succeeds, and prints the version, only where the program is installed. */
  probe: string[];
  input: InputFormat;
  output: "json" | "gambit" | "lrsnash";
  /** Reads the file and does no more. Its time is taken off that of `command`. */
  reading?: string[];
  /** It prints a line when it is ready to solve, and the time limit runs from there. */
  announces?: boolean;
  /** Added to the time limit, for a program that neither announces nor has `reading`. */
  setupSeconds: number;
  /** The residual up to which an answer is right to the program's own precision. */
  tolerance: number;
  /** Null unsets a variable. */
  env: Record<string, string | null>;
}

const command = z.array(z.string()).min(1);
const PROGRAMS = z.record(
  z.string(),
  z.strictObject({
    command,
    probe: command,
    input: z.enum(["json", "csv", "nfg", "lrs", "efg", "arrays"]),
    output: z.enum(["json", "gambit", "lrsnash"]),
    reading: command.optional(),
    announces: z.boolean().optional(),
    setupSeconds: z.number().min(0).default(0),
    tolerance: z.number().min(0).optional(),
    env: z.record(z.string(), z.string().nullable()).default({}),
  }),
);

/** One thread, and no cache of compiled modules left in the repository. */
const COMMON_ENVIRONMENT = {
  PYTHONDONTWRITEBYTECODE: "1",
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
  NUMBA_NUM_THREADS: "1",
  VECLIB_MAXIMUM_THREADS: "1",
};

function programsIn(path: string, defaultTolerance: number): [string, Program][] {
  return Object.entries(checked(path, PROGRAMS, readJson(path))).map(([name, program]) => [
    name,
    { ...program, tolerance: program.tolerance ?? defaultTolerance },
  ]);
}

/** An answer that counts for one of the declared peers counts for a user's program or solver too. */
export function usersTolerance(): number {
  return Math.max(...programsIn(join(DATA, "programs.json"), 0).map(([, { tolerance }]) => tolerance));
}

/** The programs that the repository declares, and those in a user's file. */
export function loadPrograms(extra?: string): Map<string, Program> {
  const declared = programsIn(join(DATA, "programs.json"), 0);
  return new Map([...declared, ...(extra ? programsIn(extra, usersTolerance()) : [])]);
}

/** @throws if the command needs a variable that is not set */
export function fillIn(words: readonly string[], file = ""): string[] {
  const known: Record<string, string> = { file, root: ROOT, node: process.execPath };
  return words.map((word) =>
    word.replaceAll(/\{(?:(file|root|node)|\$(\w+)(?::([^}]*))?)\}/g, (_, name, variable, fallback) => {
      const value = name ? known[name] : process.env[variable] || fallback;
      if (value === undefined) throw new Error(`${variable} is not set`);
      return value;
    }),
  );
}

export function environmentOf({ env }: Program): NodeJS.ProcessEnv {
  const entries = Object.entries({ ...process.env, ...COMMON_ENVIRONMENT, ...env });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== null));
}
