import { type OptionSpecs, parseProblem, type Solver } from "@equipath/model";
import { kindOf, kinds } from "@equipath/model/internal";
import { solvers } from "@equipath/solve";
import { Command } from "commander";
import { examples } from "../flags.ts";
import { describeWithOptions } from "../render/options.ts";
import { print } from "../terminal.ts";

/** What a solver accepts is asked of the solver, so the list cannot go stale. */
function acceptedBy(solver: Solver): string[] {
  const samples = kinds.flatMap((kind) => Object.values(kind.samples())).map((input) => parseProblem(input));
  return [
    ...new Set(
      samples.filter((problem) => solver.accepts(problem)).map((problem) => kindOf(problem).noun(problem)[1]),
    ),
  ];
}

/** `auto` also takes every option of its strategies, and those are listed under them. */
function ownOptions({ name, options = {} }: Solver): OptionSpecs {
  return name === "auto" ? { budget: options.budget } : options;
}

function run({ json }: { json?: boolean }): void {
  const entries = solvers.map((solver) => {
    const { name, description = "" } = solver;
    return { name, description, accepts: acceptedBy(solver), options: ownOptions(solver) };
  });
  const blocks = entries.map(({ name, description, accepts, options }) =>
    describeWithOptions(name, [description, `Accepts: ${accepts.join(", ")}`], options),
  );
  const footer =
    "Set an option with --option KEY=VALUE. auto hands each to the strategies that have it; STRATEGY.KEY=VALUE is for one alone.";
  print(`${json ? JSON.stringify(entries, null, 2) : [...blocks, footer].join("\n\n")}\n`);
}

export function command(): Command {
  return new Command("solvers")
    .description("list the strategies, what each accepts, and its options")
    .option("--json", "print the list as JSON")
    .addHelpText("after", examples("solvers"))
    .action(run);
}
