// The child process in which a strategy or a user's solver is measured warm.
import { pathToFileURL } from "node:url";
import { InputError, type Problem, type Result, type Solver } from "@equipath/model";
import type { Measurement } from "../record.ts";
import { generateInstance, loadInstance } from "./instance.ts";
import { judge } from "./judge.ts";
import { watchMemory } from "./memory.ts";
import { type Library, loadLibrary, serve, type Task, tell } from "./task.ts";
import { medianSeconds } from "./timing.ts";

/** Large enough to take the code paths of a large problem. */
const WARM_UP_SIZE = 200;

let isFresh = true;

async function loadSolver({ solvers }: Library, choice: string): Promise<Solver> {
  const builtIn = solvers.find(({ name }) => name === choice);
  if (builtIn) return builtIn;
  const exported = await import(pathToFileURL(choice).href);
  const main = typeof exported.default === "function" ? exported.default() : exported.default;
  const solver = [main, ...Object.values(exported)].find((value) => typeof value?.start === "function");
  if (!solver) throw new InputError(choice, "exports no solver");
  return solver;
}

/** Several instances, since one alone may be solved by a shortcut. None of their seeds is measured. */
function warmUp(
  { solve }: Library,
  { instance, options, warmUpSeconds }: Task,
  solver: Solver,
  problem: Problem,
): void {
  const end = performance.now() / 1000 + warmUpSeconds;
  for (let seed = 0, left = warmUpSeconds; left > 0; seed--, left = end - performance.now() / 1000) {
    const small =
      "family" in instance
        ? generateInstance({ ...instance, size: Math.min(instance.size, WARM_UP_SIZE), seed })
        : problem;
    if (solver.accepts(small)) solve(small, { solver, options, timeLimit: left });
  }
}

async function measure(task: Task): Promise<Measurement> {
  const { options, timeLimit, repeatSeconds } = task;
  const problem = await loadInstance(task.instance);
  const library = await loadLibrary(task.build);
  tell("loaded");
  const solver = await loadSolver(library, task.solver);
  if (!solver.accepts(problem)) return { status: "declined", seconds: 0 };
  if (isFresh) warmUp(library, task, solver, problem);
  // Memory that an earlier solve left behind would be used again unseen.
  const readMemory = isFresh ? watchMemory() : undefined;
  isFresh = false;

  const run = (): Result => library.solve(problem, { solver, options, timeLimit });
  const began = performance.now();
  const result = run();
  let seconds = (performance.now() - began) / 1000;
  const memory = readMemory?.();
  if (result.status === "solved" && seconds < repeatSeconds)
    seconds = await medianSeconds(run, repeatSeconds);
  tell("timed");
  return { ...judge(problem, result, task.tolerance), seconds, ...memory };
}

serve(measure);
