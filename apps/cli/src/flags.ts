import { InputError, type Problem } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { type Command, InvalidArgumentError, Option } from "commander";

export function integer(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("It must be an integer.");
  return value;
}

export function positiveInteger(text: string): number {
  if (integer(text) < 1) throw new InvalidArgumentError("It must be at least 1.");
  return integer(text);
}

function seconds(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!(value >= 0)) throw new InvalidArgumentError("It must be a number of seconds, at least 0.");
  return value;
}

function addPair(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const sign = text.indexOf("=");
  if (sign < 1) throw new InvalidArgumentError("It must have the form KEY=VALUE.");
  return { ...pairs, [text.slice(0, sign)]: text.slice(sign + 1) };
}

export function optionFlag(description: string): Option {
  return new Option("--option <KEY=VALUE>", `${description}; may be repeated`).argParser(addPair);
}

export function seedFlag(): Option {
  return new Option("--seed <N>", "the seed of all random choices").argParser(integer).default(1);
}

export function timeLimitFlag(): Option {
  return new Option("--time-limit <SECONDS>", "stop after this long").argParser(seconds);
}

export function outFlag(more = ""): Option {
  return new Option("-o, --out <FILE>", `write to this file, whole or not at all${more}`);
}

const FORMATS = ["table", "json", "csv", "gambit"] as const;

export interface FormatFlags<Extra extends string = never> {
  readonly json?: boolean;
  readonly format: (typeof FORMATS)[number] | Extra;
  readonly out?: string;
}

/**
 * The format asked for, or else the one that the output's name ends in. One that cannot hold the answer is
 * refused before any work is done.
 */
export function formatFor<Extra extends string = never>(
  problem: Problem,
  command: Command,
): FormatFlags<Extra>["format"] {
  const { json, format: given, out } = command.opts<FormatFlags<Extra>>();
  const named = (["json", "csv"] as const).find((ending) => out?.toLowerCase().endsWith(`.${ending}`));
  const format = command.getOptionValueSource("format") === "default" ? (named ?? given) : given;
  if (format === "gambit" && !kindOf(problem).game) {
    throw new InputError("--format gambit", "is only for games: use json or csv");
  }
  if (format === "allocation" && !kindOf(problem).market)
    throw new InputError("--format allocation", "is only for markets: use json or csv");
  return json ? "json" : format;
}

/** `--json`, `--format` and `--out`, for a command that prints results. `extra` describes formats of its own. */
export function addFormatFlags(command: Command, extra: Record<string, string> = {}): Command {
  const notes = Object.entries({ gambit: "NE lines", ...extra }).map(([name, text]) => `${name} is ${text}`);
  return command
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .addOption(
      new Option("--format <FORMAT>", `how to print; ${notes.join(", ")}`)
        .choices([...FORMATS, ...Object.keys(extra)])
        .default("table"),
    )
    .addOption(outFlag("; a name that ends in .json or .csv sets the format"));
}

export interface SolveFlags {
  readonly solver: string;
  readonly option?: Record<string, string>;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly exact?: boolean;
  readonly strict?: boolean;
  readonly symmetric?: boolean;
  readonly as?: string;
}

/** The flags that say how to solve. */
export function addSolveFlags(command: Command): Command {
  return command
    .option("--solver <NAME>", "auto, or a strategy that `equipath solvers` lists", "auto")
    .addOption(optionFlag("a solver's option, as `equipath solvers` lists them"))
    .addOption(seedFlag())
    .addOption(timeLimitFlag())
    .option("--exact", "answer in fractions, verified with no tolerance")
    .option("--strict", "accept only a true equilibrium, never a quasi-equilibrium")
    .option("--symmetric", "both players use one strategy; --as symmetric implies it");
}

/** The settings for `solve` that those flags stand for: plain data, which can be sent to another thread. */
export function solveSettings(flags: SolveFlags): Omit<SolveFlags, "option" | "as"> & { options?: object } {
  const { solver, option: options, seed, timeLimit, exact, strict } = flags;
  const symmetric = flags.symmetric || flags.as === "symmetric" || undefined;
  return { solver, options, seed, timeLimit, exact, strict, symmetric };
}

export function examples(...lines: string[]): string {
  return `\n${lines.length > 1 ? "Examples" : "Example"}:\n${lines.map((line) => `  equipath ${line}`).join("\n")}`;
}
