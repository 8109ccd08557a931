import { parseJson, readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import { InputError, type Problem, type ProblemInput } from "@equipath/model";
import { type SolveSettings, type Solving, startSolve } from "@equipath/solve";
import { messageOf } from "../errors.ts";
import { type Plan, settingsHashOf, settingsOf } from "../plan.ts";
import { type Answer, type Lines, LineWriter } from "../result.ts";
import type { Task } from "../task.ts";
import { type Chunk, tasksIn } from "./chunk.ts";

/** A chunk of several tasks is cut off after this, so that a slow problem never holds up its neighbours. */
const CHUNK_MILLISECONDS = 100;

/** The usual line needs none of the reader's set-up, which would take longer than solving a small game. */
function startOnPlainLine({ content }: Task, plan: Plan, settings: SolveSettings): Solving | undefined {
  if (content.type !== "json" || plan.read.as) return undefined;
  try {
    return startSolve(parseJson(content.text.toString()) as ProblemInput, settings);
  } catch {
    return undefined;
  }
}

function failureFrom(error: unknown): Answer {
  return { status: error instanceof InputError ? "bad-input" : "crashed", message: messageOf(error) };
}

/** Undefined if the deadline came first. */
function answerOf(solving: Solving, deadline: number): Answer | undefined {
  try {
    while (solving.step()) {
      if (performance.now() > deadline) return void solving.finish();
    }
    return solving.finish();
  } catch (error) {
    return failureFrom(error);
  }
}

async function readAndAnswer(
  { source: name, content }: Task,
  { read }: Plan,
  answer: (problem: Problem) => Answer | undefined,
): Promise<Answer | undefined> {
  if (content.type === "refused") return { status: "bad-input", message: content.text };
  try {
    if (content.type === "generated") return answer(generate(content.family, content));
    const { problem, notes } = await (content.type === "file"
      ? readProblem({ name, content: content.bytes }, read)
      : readProblem({ name, content: content.text.toString() }, { ...read, from: "json" }));
    const result = answer(problem);
    return result && notes.length > 0 ? { ...result, notes } : result;
  } catch (error) {
    return failureFrom(error);
  }
}

/** The lines of the first tasks of a chunk. Text crosses between threads faster than objects. */
export default async function solveChunk(chunk: Chunk): Promise<Lines> {
  const { plan, sources } = chunk;
  const deadline = sources.length > 1 ? performance.now() + CHUNK_MILLISECONDS : Infinity;
  const settings = settingsOf(plan);
  const lines = new LineWriter(settingsHashOf(plan));
  const answer = (problem: Problem): Answer | undefined => answerOf(startSolve(problem, settings), deadline);
  const taskAt = tasksIn(chunk);
  for (let k = 0; k < sources.length; k++) {
    const task = taskAt(k);
    const solving = startOnPlainLine(task, plan, settings);
    const next = solving ? answerOf(solving, deadline) : await readAndAnswer(task, plan, answer);
    if (next) lines.add(task, next);
    if (!next || performance.now() > deadline) break;
  }
  return lines.finish();
}
