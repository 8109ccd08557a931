import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { InputError, quote } from "@equipath/model";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { type Choices, chooseSuites } from "./choose.ts";
import { APP, atPath, DATA, ROOT } from "./places.ts";
import type { Results } from "./record.ts";
import { batchTable } from "./report/batch.ts";
import { figureTable } from "./report/figures.ts";
import { writeResults } from "./report/files.ts";
import { publish, published } from "./report/page.ts";
import { pythonTable } from "./report/python.ts";
import { describeFaults, describeSetting, tablesOf } from "./report/tables.ts";
import { type Table, terminalTable } from "./report/text.ts";
import { Journal } from "./run/journal.ts";
import { plan } from "./run/plan.ts";
import { loadPrograms } from "./run/programs.ts";
import { runSuite } from "./run/suite-run.ts";
import { loadSuite, suiteNames } from "./suite.ts";
import { note, print } from "./terminal.ts";

interface Flags extends Choices {
  out: string;
  programs?: string;
  fresh?: boolean;
}

const BAD_USAGE = 2;

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}

const words = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(",")];
const numbers = (text: string, earlier: number[] = []): number[] => [
  ...earlier,
  ...words(text).map(positive),
];

function report(results: Results): void {
  const { suite, runs } = results;
  for (const line of [`${suite.name}: ${suite.description}`, ...describeSetting(results), ""]) print(line);
  const figures = suite.figures.length > 0 ? [figureTable([results])] : [];
  for (const table of [...tablesOf(results), ...figures]) console.log(terminalTable(table));
  for (const line of describeFaults(runs)) print(line);
}

async function run(names: string[], flags: Flags): Promise<void> {
  const programs = loadPrograms(flags.programs);
  // Every suite is planned first, so that a slip in the last one costs no time.
  const plans = chooseSuites(names, flags).map((suite) => ({ suite, jobs: plan(suite, programs) }));
  atPath(flags.out, (path) => mkdirSync(path, { recursive: true }));
  for (const { suite, jobs } of plans) {
    const began = performance.now();
    const journal = atPath(
      join(flags.out, `${suite.name}.journal`),
      (path) => new Journal(path, !!flags.fresh),
    );
    const results = await runSuite(suite, jobs, journal);
    const files = writeResults(flags.out, results);
    journal.remove();
    report(results);
    note(
      `Took ${Math.round((performance.now() - began) / 1000)} s. Wrote ${files.join(", ")} in ${flags.out}`,
    );
  }
}

/** Runs a script that prints its figures as JSON, and keeps them. Those at another scale cannot be published. */
function measure(
  name: string,
  scale: number,
  [program, ...args]: string[],
  tableOf: (figures: never) => Table,
): void {
  const { out } = command.opts<Flags>();
  atPath(out, (path) => mkdirSync(path, { recursive: true }));
  const { status, stdout, error } = spawnSync(program, args, { stdio: ["ignore", "pipe", "inherit"] });
  if (error) throw new InputError(program, error.message);
  if (status !== 0) process.exit(status ?? 1);
  const path = join(out, scale === 1 ? `${name}.json` : `${name}-changed.json`);
  writeFileSync(path, stdout);
  console.log(terminalTable(tableOf(JSON.parse(stdout.toString()) as never)));
  note(`Wrote ${path}`);
}

function runBatch(scale: number): void {
  note("Measuring batches, which takes a few minutes");
  measure(
    "batch",
    scale,
    [process.execPath, join(APP, "dist", "batch-throughput.js"), String(scale)],
    batchTable,
  );
}

function runPython(scale: number): void {
  const python = process.env.EQUIPATH_SCIPY_PYTHON ?? "python3";
  measure("python", scale, [python, join(APP, "adapters", "python_calls.py"), String(scale)], pythonTable);
}

function listSuites(): string {
  const lines = suiteNames().map((name) => `  ${name.padEnd(13)}${loadSuite(name).description}`);
  return `\nSuites:\n${lines.join("\n")}`;
}

const command = new Command("npm run bench --")
  .exitOverride()
  .description("Runs benchmark suites, or any solvers on any problems, and verifies every answer")
  .argument("[SUITES...]", "names, or paths of suite files; quick if left out")
  .option("--solver <LIST>", "strategies, programs or modules, each with any :KEY=VALUE", words)
  .option("--family <LIST>", "generated families, each with any :KEY=VALUE", words)
  .option("--size <LIST>", "numbers of traders; a game of size n is n/2 × n/2", numbers)
  .option("--files <PATH>", "a problem file, or a folder of them")
  .option("--seeds <N>", "instances of each family and size", positive)
  .option("--time-limit <SECONDS>", "for each run", positive)
  .option(
    "--beside <FOLDER>",
    "compare with another build of equipath, in place of the suite's other solvers",
  )
  .option("--programs <FILE>", "more outside programs, declared as in bench/programs.json")
  .option("--out <FOLDER>", "where results go", join(DATA, "local"))
  .option("--fresh", "start an interrupted suite again, instead of resuming it")
  .addHelpText("after", listSuites)
  .action(run);

command
  .command("batch")
  .description("measure batches, on two cores and through a Redis queue")
  .argument("[SCALE]", "the share of the full work to do", positive, 1)
  .action(runBatch);

command
  .command("python")
  .description("measure what a call from Python costs")
  .argument("[SCALE]", "the share of the full work to do", positive, 1)
  .action(runPython);

command
  .command("show")
  .description("print all the tables of a suite's published results")
  .argument("<SUITE>")
  .action((name: string) => {
    const results = published(name, ROOT);
    if (!results) throw new InputError("suite", `${quote(name)} has no published results`);
    report(results);
  });

command
  .command("publish")
  .description("take these suites' last results into bench/results, and rewrite the pages from there")
  .argument("[SUITES...]")
  .action((names: string[]) => {
    const pages = publish(names, command.opts<Flags>().out, ROOT);
    note(pages.length > 0 ? `Rewrote ${pages.join(" and ")}` : "The pages are up to date");
  });

// Leaving through exit ends the child processes too.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    note("Stopped. The same command resumes.");
    process.exit(128 + constants.signals[signal]);
  });
}

try {
  await command.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode && BAD_USAGE);
  if (!(error instanceof InputError)) throw error;
  note(`error: ${error.message}`);
  process.exit(BAD_USAGE);
}
