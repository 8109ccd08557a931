import { InputError, type Point, type Problem, pointIn } from "@equipath/model";
import { type Progress, solveAsync } from "@equipath/solve";
import { Command } from "commander";
import { openOutput, writeWhole } from "../files.ts";
import {
  addFormatFlags,
  addSolveFlags,
  examples,
  type FormatFlags,
  formatFor,
  type SolveFlags,
  solveSettings,
} from "../flags.ts";
import { plot, settingsToPlot } from "../plot.ts";
import { addFileArguments, addProblemFlags, loadProblem, pathsOf, showReading } from "../reading.ts";
import { renderResult } from "../render/result.ts";
import { count } from "../render/text.ts";
import { readStart, startFlag } from "../start.ts";
import { type Observer, trace, verboseLog } from "../steps.ts";
import { clearProgress, EXIT, interruption, note, progressLine } from "../terminal.ts";

interface Flags extends SolveFlags, FormatFlags<"allocation"> {
  readonly start?: string;
  readonly trace?: string;
  readonly plot?: string;
  readonly verbose?: boolean;
}

function describeProgress({ solver, seconds, iterations, hasFallback }: Progress): string {
  const aim = hasFallback ? ", looking beyond a quasi-equilibrium" : "";
  return `${seconds.toFixed(1)} s, ${count(iterations, "iteration")} (${solver})${aim}`;
}

function observersFor(flags: Flags, problem: Problem, paths: readonly string[]): Observer[] {
  const observers: Observer[] = [];
  if (flags.verbose) observers.push(verboseLog());
  if (flags.trace !== undefined) {
    if (flags.trace === "-" && (flags.out ?? "-") === "-")
      throw new InputError("--trace", "can take standard output only if --out names a file for the result");
    observers.push(trace(openOutput(flags.trace, paths), problem));
  }
  return observers;
}

async function loadStart(
  path: string,
  problem: Problem,
  paths: readonly string[],
): Promise<Point | undefined> {
  const { name, earlier } = await readStart(path, paths);
  const point = pointIn(problem, earlier);
  if (!point) note(`note: ${name} holds no point of this problem's shape, so it is not used as a start`);
  return point;
}

async function run(file: string, others: string[], flags: Flags, command: Command): Promise<void> {
  const paths = pathsOf(file, others, flags);
  const reading = await loadProblem(paths, flags);
  const { problem } = reading;
  const format = formatFor<"allocation">(problem, command);
  if (format !== "table" || flags.out) showReading(reading);
  const start = flags.start === undefined ? undefined : await loadStart(flags.start, problem, paths);
  const signal = interruption();
  const output = openOutput(flags.out, paths);
  const observers = observersFor(flags, problem, paths);
  if (flags.plot !== undefined) observers.push(await plot(flags, paths, problem));
  const showProgress = progressLine();
  const result = await solveAsync(problem, {
    ...solveSettings(flags),
    ...(await settingsToPlot(command, problem)),
    start,
    signal,
    onProgress: (progress) => showProgress(() => describeProgress(progress)),
    onStep(step) {
      if (step.log) for (const observer of observers) observer.step(step);
    },
  });
  clearProgress();
  for (const warning of result.warnings ?? []) note(`warning: ${warning}`);
  process.exitCode = result.status === "solved" ? EXIT.solved : EXIT.noAnswer;
  if (result.status !== "solved" && (format !== "table" || flags.out))
    note(`${result.status}: ${result.message}`);
  if (format === "table") writeWhole(output, renderResult(reading, result));
  else {
    const { resultChunks } = await import("../render/writers.ts");
    for (const chunk of resultChunks(problem, result, format)) output.write(chunk);
    output.commit();
  }
  for (const observer of observers) observer.finish?.(result);
}

export function command(): Command {
  const solve = new Command("solve").description("find one verified equilibrium, or a solution of an LCP");
  addFormatFlags(addSolveFlags(addFileArguments(solve)), { allocation: "a CSV table of who gets what" })
    .addOption(startFlag())
    .option("--trace <FILE>", "write the path to this file, as JSON")
    .option("--plot <FILE>", "draw the path in this SVG file; the default solver is then homotopy")
    .option("--verbose", "print a row for each step to standard error");
  return addProblemFlags(solve)
    .addHelpText(
      "after",
      examples(
        "solve economy.json",
        "solve game.csv --exact",
        "solve needs.csv --as economy --solver homotopy --time-limit 10 --json",
      ),
    )
    .action(run);
}
