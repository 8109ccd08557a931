import { setImmediate } from "node:timers/promises";
import type { Problem } from "@equipath/model";
import { type QreResult, type QreSettings, startQre } from "@equipath/solve";
import { Command, InvalidArgumentError } from "commander";
import { openOutput, writeWhole } from "../files.ts";
import {
  addFormatFlags,
  examples,
  type FormatFlags,
  formatFor,
  positiveInteger,
  timeLimitFlag,
} from "../flags.ts";
import { openFigure } from "../plot.ts";
import { addFileArguments, addProblemFlags, loadProblem, pathsOf, showReading } from "../reading.ts";
import { renderQre } from "../render/qre.ts";
import { count } from "../render/text.ts";
import { clearProgress, EXIT, interruption, note, progressLine } from "../terminal.ts";

interface Flags extends FormatFlags, Pick<QreSettings, "timeLimit" | "maxSteps"> {
  readonly lambda?: number[];
  readonly plot?: string;
}

/** How often the event loop gets a turn, to notice Ctrl-C. */
const SLICE_SECONDS = 0.02;

function addLambdas(text: string, earlier: number[] = []): number[] {
  const values = text.split(",").map((item) => (item.trim() === "" ? Number.NaN : Number(item)));
  if (!values.every((value) => value >= 0 && Number.isFinite(value)))
    throw new InvalidArgumentError("It must be numbers of at least 0, with commas between, such as 0.5,1,2.");
  return [...earlier, ...values];
}

async function follow(problem: Problem, settings: QreSettings): Promise<QreResult> {
  const steps = startQre(problem, settings);
  const showProgress = progressLine();
  for (let sliceEnd = SLICE_SECONDS; ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (value.seconds < sliceEnd) continue;
    sliceEnd = value.seconds + SLICE_SECONDS;
    showProgress(() => `${value.seconds.toFixed(1)} s, ${count(value.iterations, "iteration")}`);
    await setImmediate();
  }
}

async function run(file: string, others: string[], flags: Flags, command: Command): Promise<void> {
  const paths = pathsOf(file, others, flags);
  const reading = await loadProblem(paths, flags);
  const { problem } = reading;
  const { lambda, timeLimit, maxSteps } = flags;
  const format = formatFor(problem, command);
  if (format !== "table" || flags.out) showReading(reading);
  const output = openOutput(flags.out, paths);
  const figure = flags.plot === undefined ? undefined : await openFigure(flags, paths);
  const signal = interruption();

  const result = await follow(problem, { lambda, timeLimit, maxSteps, signal });
  const timeLeft = timeLimit && Math.max(timeLimit - result.stats.seconds, 0);
  const whole = figure && lambda ? await follow(problem, { timeLimit: timeLeft, maxSteps, signal }) : result;
  clearProgress();
  process.exitCode = result.status === "solved" ? EXIT.solved : EXIT.noAnswer;
  if (result.message && (format !== "table" || flags.out)) note(`${result.status}: ${result.message}`);
  writeWhole(output, await renderQre(format, reading, result));
  if (!figure) return;
  if (whole !== result && whole.message) note(`note: in the plot, ${whole.message}`);
  figure.write(figure.plots.drawBranch(problem, whole, figure.document, lambda));
}

export function command(): Command {
  const qre = new Command("qre").description(
    "follow a game's logit quantal response equilibria, from even play to a Nash equilibrium",
  );
  addFormatFlags(addFileArguments(qre))
    .option(
      "--lambda <LIST>",
      "the values of λ to give points at, per unit of payoff; left out, the whole branch",
      addLambdas,
    )
    .option("--plot <FILE>", "draw the whole branch in this SVG file")
    .addOption(timeLimitFlag())
    .option("--max-steps <N>", "stop after this many steps", positiveInteger);
  return addProblemFlags(qre)
    .addHelpText(
      "after",
      examples("qre game.nfg --lambda 0.5,1,2", "qre game.csv --out branch.csv --plot branch.svg"),
    )
    .action(run);
}
