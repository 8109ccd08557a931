import { READ_OPTIONS, type Reading, type ReadOptions, readProblem, type Source } from "@equipath/formats";
import { type Command, Option } from "commander";
import { type FileContent, readSources } from "./files.ts";
import { headingOf } from "./render/text.ts";
import { isTerminal } from "./streams.ts";
import { note } from "./terminal.ts";

type Field = NonNullable<Source["field"]>;

/** The vectors that have a flag for their file. */
const VECTORS: Partial<Record<Field, string>> = {
  budgets: "each trader's budget",
  supply: "each good's supply",
  caps: "the most utility that each trader can use",
  lower: "each unknown's lower bound",
  upper: "each unknown's upper bound",
};

/** The flags that say how to read a file: one for each of the reader's options. */
export function addReadingFlags(command: Command): Command {
  for (const [key, spec] of Object.entries(READ_OPTIONS)) {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const value = spec.type === "boolean" ? "" : " <VALUE>";
    const option = new Option(`--${name}${value}`, spec.description).helpGroup("Reading:");
    command.addOption(spec.type === "choice" && !spec.form ? option.choices(spec.choices) : option);
  }
  return command;
}

/** The reading flags, and those that name a vector's file, for a command that takes one problem. */
export function addProblemFlags(command: Command): Command {
  addReadingFlags(command);
  for (const [field, content] of Object.entries(VECTORS)) {
    const option = new Option(`--${field} <FILE>`, `a row or a column with ${content}`);
    command.addOption(option.helpGroup("Beside a matrix:"));
  }
  return command;
}

/** The reader's options among a command's flags. */
export function readOptions(flags: object): ReadOptions {
  return Object.fromEntries(Object.entries(flags).filter(([key]) => Object.hasOwn(READ_OPTIONS, key)));
}

function vectorFiles(flags: object): [Field, string][] {
  return Object.entries(flags).filter(([key]) => Object.hasOwn(VECTORS, key)) as [Field, string][];
}

/** A problem's files: the arguments, and then those that flags name. */
export function pathsOf(file: string, others: readonly string[], flags: object): string[] {
  return [file, ...others, ...vectorFiles(flags).map(([, path]) => path)];
}

export function addFileArguments(command: Command): Command {
  return command
    .argument("<FILE>", "the problem, or - for standard input")
    .argument("[FILE2...]", "its other tables, such as the column player's payoffs");
}

/** Reads a problem from the files that `pathsOf` lists, and passes on whatever the reader had to assume. */
export async function problemIn(files: readonly FileContent[], flags: object): Promise<Reading> {
  const vectors = vectorFiles(flags);
  const sources = files.map((file, k) => ({
    ...file,
    field: vectors[k - files.length + vectors.length]?.[0],
  }));
  const reading = await readProblem(sources, readOptions(flags));
  for (const line of reading.notes) note(`note: ${line}`);
  return reading;
}

export async function loadProblem(paths: readonly string[], flags: object): Promise<Reading> {
  return problemIn(await readSources(paths), flags);
}

/** Tells a person at a terminal what was read, where the output does not. */
export function showReading(reading: Reading): void {
  if (isTerminal("stderr")) headingOf(reading).split("\n").forEach(note);
}
