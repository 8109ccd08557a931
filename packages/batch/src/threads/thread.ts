import { parseJson, readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import { InputError, type Problem, parseProblem } from "@equipath/model";
import { startSolve } from "@equipath/solve";
import { messageOf } from "../errors.ts";
import { type Plan, settingsHashOf } from "../plan.ts";
import { type Answer, lineOf } from "../result.ts";
import type { Task } from "../task.ts";

export interface Chunk {
  readonly tasks: readonly Task[];
  readonly plan: Plan;
}

/** A chunk of several tasks is cut off after this, so that a slow problem never holds up its neighbours. */
const CHUNK_MILLISECONDS = 100;

/** The usual line needs none of the reader's set-up, which takes a tenth of a small game's time. */
function plainProblemIn(text: string): Problem | undefined {
  try {
    return parseProblem(parseJson(text));
  } catch {
    return undefined;
  }
}

async function read(
  { source: name, content }: Task,
  plan: Plan,
): Promise<{ problem: Problem; notes: string[] }> {
  switch (content.type) {
    case "generated":
      return { problem: generate(content.family, content), notes: [] };
    case "file":
      return readProblem({ name, content: content.bytes }, plan.read);
    default: {
      const problem = plan.read.as ? undefined : plainProblemIn(content.text);
      if (problem) return { problem, notes: [] };
      return readProblem({ name, content: content.text }, { ...plan.read, from: "json" });
    }
  }
}

/** Undefined if the deadline came first. */
async function answer(task: Task, plan: Plan, deadline: number): Promise<Answer | undefined> {
  if (task.content.type === "refused") return { status: "bad-input", message: task.content.text };
  try {
    const { problem, notes } = await read(task, plan);
    const { solver, options, seed, timeLimit, exact, strict, start } = plan;
    const solving = startSolve(problem, { solver, options, seed, timeLimit, exact, strict, start });
    while (solving.step()) {
      if (performance.now() > deadline) return void solving.finish();
    }
    return notes.length > 0 ? { ...solving.finish(), notes } : solving.finish();
  } catch (error) {
    return { status: error instanceof InputError ? "bad-input" : "crashed", message: messageOf(error) };
  }
}

/** The lines of the first tasks of a chunk. Text crosses between threads faster than objects. */
export default async function solveChunk({ tasks, plan }: Chunk): Promise<string[]> {
  const deadline = tasks.length > 1 ? performance.now() + CHUNK_MILLISECONDS : Infinity;
  const settingsHash = settingsHashOf(plan);
  const lines: string[] = [];
  for (const task of tasks) {
    const next = performance.now() > deadline ? undefined : await answer(task, plan, deadline);
    if (!next) break;
    lines.push(lineOf(task, next, settingsHash));
  }
  return lines;
}
