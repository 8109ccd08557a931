// The child process that times a user's first solve. Until the timing is over, it runs no code of equipath's
// but the measured build's, and of that only what is timed.
import { readFileSync } from "node:fs";
import type { Problem, Result } from "@equipath/model";
import type { Measurement } from "../record.ts";
import { readArrays } from "./arrays.ts";
import { watchMemory } from "./memory.ts";
import { SEQUENCES } from "./sequences.ts";
import { loadLibrary, serve, type Task, tell } from "./task.ts";

async function measure(task: Task & { file: string }): Promise<Measurement> {
  const { file, solver, options, timeLimit, fromFile, warmStart } = task;
  const { solve, readProblem } = await loadLibrary(task.build);
  const sequence = task.sequence && SEQUENCES[task.sequence];
  const given = fromFile ? undefined : (readArrays(file) as Problem);
  const readMemory = watchMemory();
  tell("loaded");

  let began = performance.now();
  const first = given ?? (await readProblem({ name: file, content: readFileSync(file) })).problem;
  const solves: [Problem, Result][] = [];
  let seconds = 0;
  for (let problem = first, start: Result | undefined; ; ) {
    const result: Result = solve(problem, {
      solver,
      options,
      timeLimit: Math.max(timeLimit - seconds, 0),
      ...(start && { start }),
    });
    if (solves.length >= (sequence?.untimed ?? 0)) seconds += (performance.now() - began) / 1000;
    else tell("loaded");
    solves.push([problem, result]);
    if (!sequence || solves.length === sequence.length || result.status !== "solved") break;
    problem = sequence.next(first, result.solution);
    start = warmStart ? result : undefined;
    began = performance.now();
  }
  const memory = readMemory();
  tell("timed");

  const { judge } = await import("./judge.ts");
  const verdicts = solves.map(([problem, result]) => judge(problem, result));
  const worst =
    verdicts.find(({ status }) => status !== "solved") ??
    verdicts.reduce((a, b) => ((a.residual ?? 0) > (b.residual ?? 0) ? a : b));
  const total = (field: "steps" | "work"): number =>
    verdicts.slice(sequence?.untimed).reduce((sum, verdict) => sum + (verdict[field] ?? 0), 0);
  return { ...worst, steps: total("steps"), work: total("work"), seconds, ...memory };
}

serve(measure);
