import { once } from "node:events";
import { type BatchInput, type BatchProgress, solveBatchAsText } from "@equipath/batch";
import { InputError } from "@equipath/model";
import { Command, Option } from "commander";
import { integerList, jobsFlag } from "../batching.ts";
import { addSolveFlags, examples, optionFlag, type SolveFlags, solveSettings } from "../flags.ts";
import { addReadingFlags, readOptions } from "../reading.ts";
import { describeBatchProgress, summarizeBatch } from "../render/batch.ts";
import { readStart, startFlag } from "../start.ts";
import { EXIT, interruption, note, print, progressLine } from "../terminal.ts";

interface Flags extends SolveFlags {
  readonly out: string;
  readonly start?: string;
  readonly update?: boolean;
  readonly jobs?: number;
  readonly queue?: string;
  readonly family?: string;
  readonly sizes?: number[];
  readonly seeds?: number[];
  readonly familyOption?: Record<string, string>;
}

const REDRAW_MILLISECONDS = 250;
/** A log file cannot be redrawn, so it gets a line now and then. */
const LOG_MILLISECONDS = 10_000;

function inputsOf(files: string[], { family, sizes, seeds, familyOption: options }: Flags): BatchInput[] {
  if (family !== undefined) {
    if (!sizes) throw new InputError("--family", "needs --sizes, such as --sizes 10,20");
    return [...files, { family, sizes, seeds, options }];
  }
  if (sizes || seeds || options)
    throw new InputError("--family", "is needed for a sweep's sizes, seeds and options");
  if (files.length > 0) return files;
  throw new InputError("FILES", "none is given: name files, folders or -, or give --family and --sizes");
}

function showRegularly(describe: () => string): NodeJS.Timeout {
  if (!process.stderr.isTTY || process.env.TERM === "dumb")
    return setInterval(() => note(describe()), LOG_MILLISECONDS);
  const draw = progressLine();
  return setInterval(() => draw(describe), REDRAW_MILLISECONDS);
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { update, jobs, queue } = flags;
  const out = flags.out === "-" ? undefined : flags.out;
  const start = flags.start === undefined ? undefined : (await readStart(flags.start, files)).earlier;
  const signal = interruption();
  let progress: BatchProgress | undefined;
  let began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const results = solveBatchAsText(inputsOf(files, flags), {
    ...solveSettings(flags),
    ...{ read: readOptions(flags), start, out, update, jobs, queue, signal, onNotice: note },
    onProgress(latest) {
      if (!progress) began = performance.now();
      progress = latest;
    },
  });
  // What a reader that closes the pipe early leaves behind.
  process.exitCode = EXIT.noAnswer;
  const display = showRegularly(() =>
    progress ? describeBatchProgress(progress, seconds()) : "reading the inputs",
  );
  try {
    for await (const lines of results) {
      if (out !== undefined) continue;
      print(lines);
      if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
    }
  } finally {
    clearInterval(display);
  }
  if (progress) note(summarizeBatch(progress, seconds()));
  if (!progress || progress.done !== progress.total) {
    note(out === undefined ? "interrupted" : "interrupted: run the same command to go on");
  } else if (progress.counts.solved === progress.total) process.exitCode = EXIT.solved;
}

function sweepFlags(): Option[] {
  const familyOption = new Option(
    "--family-option <KEY=VALUE>",
    "one of the family's options; may be repeated",
  );
  familyOption.parseArg = optionFlag("").parseArg;
  return [
    new Option("--family <NAME>", "solve this family's problems, as `equipath generate --help` lists them"),
    new Option("--sizes <LIST>", "at these sizes, such as 10,20 or 10..100:10").argParser(integerList),
    new Option("--seeds <LIST>", "with these seeds, such as 1..1000 (default: 1)").argParser(integerList),
    familyOption,
  ];
}

export function command(): Command {
  const batch = new Command("batch")
    .description("solve many problems, on all cores or many machines; run it again to resume")
    .argument("[FILES...]", "problem files, folders, .jsonl files, or - for JSON Lines on standard input")
    .requiredOption("-o, --out <FILE>", "the results, one JSON line a problem; - for standard output")
    .option("--update", "move outdated and crashed lines to FILE.old-N, and solve those problems again")
    .addOption(startFlag())
    .addOption(jobsFlag())
    .option("--queue <URL>", "send the problems to the workers of this redis:// URL");
  for (const flag of sweepFlags()) batch.addOption(flag.helpGroup("Sweep:"));
  return addReadingFlags(addSolveFlags(batch))
    .addHelpText(
      "after",
      examples(
        "batch games/ more.jsonl --out results.jsonl --time-limit 60",
        "batch --family uniform-game --sizes 10..100:10 --seeds 1..1000 --out sweep.jsonl",
        "batch games.jsonl --out results.jsonl --queue redis://localhost:6379",
      ),
    )
    .action(run);
}
