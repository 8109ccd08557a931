import { setImmediate } from "node:timers/promises";
import { type EnumerateOptions, type EnumerationProgress, startEnumeration } from "@equipath/exact";
import { kindOf } from "@equipath/model/internal";
import { Command, Option } from "commander";
import { openOutput, writeWhole } from "../files.ts";
import {
  addFormatFlags,
  examples,
  type FormatFlags,
  formatFor,
  positiveInteger,
  timeLimitFlag,
} from "../flags.ts";
import { addFileArguments, addProblemFlags, loadProblem, pathsOf, showReading } from "../reading.ts";
import { listingFor } from "../render/enumeration.ts";
import { count, headingOf } from "../render/text.ts";
import { clearProgress, EXIT, interruption, note, progressLine } from "../terminal.ts";

type Flags = FormatFlags & Pick<EnumerateOptions, "limit" | "timeLimit" | "best">;

/** How often the event loop gets a turn, to notice Ctrl-C or a closed pipe. */
const SLICE_SECONDS = 0.02;

function describeProgress({ seconds, fraction, found }: EnumerationProgress): string {
  return `${seconds.toFixed(1)} s, about ${Math.floor(100 * fraction)}%, ${count(found, "equilibrium", "equilibria")}`;
}

async function run(file: string, others: string[], flags: Flags, command: Command): Promise<void> {
  const paths = pathsOf(file, others, flags);
  const reading = await loadProblem(paths, flags);
  const { limit, timeLimit, best } = flags;
  const format = formatFor(reading.problem, command);
  const problem = kindOf(reading.problem).game?.strategicForm?.(reading.problem) ?? reading.problem;
  const steps = startEnumeration(problem, { limit, timeLimit, best, signal: interruption() });
  const listing = await listingFor(format, problem, headingOf(reading));
  if (format !== "table" || flags.out) showReading(reading);
  const listsAll = !best || format === "json";
  const output = openOutput(flags.out, paths);
  const showProgress = progressLine();

  output.write(listing.head);
  let sliceEnd = SLICE_SECONDS;
  let next = steps.next();
  for (; !next.done; next = steps.next()) {
    const step = next.value;
    const first = step.found - step.equilibria.length;
    if (listsAll && step.equilibria.length > 0) {
      output.write(step.equilibria.map((item, k) => listing.item(item, first + k)).join(""));
    }
    if (step.seconds < sliceEnd) continue;
    sliceEnd = step.seconds + SLICE_SECONDS;
    showProgress(() => describeProgress(step));
    await setImmediate();
  }
  clearProgress();

  const result = next.value;
  process.exitCode = result.status === "solved" ? EXIT.solved : EXIT.noAnswer;
  const pick = !listsAll && result.best ? listing.item(result.best, result.best.index) : "";
  writeWhole(output, pick + listing.tail(result));
  if (result.message && (format !== "table" || flags.out)) note(`${result.status}: ${result.message}`);
}

export function command(): Command {
  const enumerate = new Command("enumerate").description(
    "list every extreme equilibrium of a game, a small tree or a small pairing economy, in fractions; with more than two players, the pure ones",
  );
  addFormatFlags(addFileArguments(enumerate))
    .option("--limit <N>", "stop after this many equilibria", positiveInteger)
    .addOption(timeLimitFlag())
    .addOption(
      new Option("--best <GOAL>", "pick the best equilibrium").choices(["welfare", "row", "column"]),
    );
  return addProblemFlags(enumerate)
    .addHelpText("after", examples("enumerate game.nfg", "enumerate game.csv --best welfare --time-limit 60"))
    .action(run);
}
