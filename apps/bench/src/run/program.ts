import type { Measurement } from "../record.ts";
import { Child, SETUP_SECONDS } from "./children.ts";
import { inputFor } from "./inputs.ts";
import { peakBytesOf } from "./memory.ts";
import { judgeOutput } from "./outputs.ts";
import { environmentOf, fillIn, type Program } from "./programs.ts";
import type { Task } from "./task.ts";
import { medianSeconds } from "./timing.ts";

const MEMORY_POLL_MILLISECONDS = 100;
/** The difference between two processes' times means nothing below this. */
const RESOLUTION_SECONDS = 1e-4;
/** A program that prints without end loses its run, not the harness its memory. */
const LONGEST_OUTPUT = 2 ** 28;

interface Execution {
  output: string;
  errors: string;
  seconds: number;
  timedOut: boolean;
  failure?: string;
  peakBytes?: number;
}

async function execute(
  program: Program,
  command: string[],
  limit: number,
  announces = false,
): Promise<Execution> {
  const env = environmentOf(program);
  const began = performance.now();
  const child = new Child(command, { stdio: ["ignore", "pipe", "pipe"], env });
  child.allow(announces ? SETUP_SECONDS : limit);
  let output = "";
  child.process.stdout?.on("data", (text) => {
    if (announces && !output) child.allow(limit);
    if (output.length < LONGEST_OUTPUT) output += text;
    else child.kill();
  });
  let peakBytes: number | undefined;
  const poll = setInterval(() => {
    peakBytes = peakBytesOf(child.process.pid ?? 0) ?? peakBytes;
  }, MEMORY_POLL_MILLISECONDS);
  const failure = await child.ended;
  clearInterval(poll);
  return {
    output,
    errors: child.errors,
    seconds: (performance.now() - began) / 1000,
    timedOut: child.timedOut,
    failure,
    peakBytes,
  };
}

/** A program's version, or why it cannot run here. */
export async function probe(program: Program): Promise<{ version: string } | { missing: string }> {
  try {
    fillIn(program.command);
    const { output, failure, errors } = await execute(program, fillIn(program.probe), SETUP_SECONDS);
    if (failure) return { missing: failure };
    const lines = `${errors}\n${output}`.split("\n");
    return { version: lines.find((line) => /\d\.\d/.test(line))?.trim() ?? "unknown version" };
  } catch (error) {
    return { missing: (error as Error).message };
  }
}

export async function measureProgram(
  program: Program,
  task: Task,
  wholeProcess = false,
): Promise<Measurement> {
  const { timeLimit, repeatSeconds } = task;
  const input = await inputFor(task.instance, program.input).catch((error: Error) => error);
  if (input instanceof Error) return { status: "declined", seconds: 0, message: input.message };
  const { problem, file } = input;
  const run = (command: string[], limit: number): Promise<Execution> =>
    execute(program, fillIn(command, file), limit, program.announces && command === program.command);
  const steadied = (command: string[], { seconds }: Execution): Promise<number> | number =>
    seconds < repeatSeconds ? medianSeconds(async () => run(command, timeLimit), repeatSeconds) : seconds;

  let readingSeconds = 0;
  if (program.reading && !wholeProcess) {
    const reading = await run(program.reading, SETUP_SECONDS);
    if (reading.failure) return { status: "crashed", seconds: 0, message: `reading ${reading.failure}` };
    readingSeconds = await steadied(program.reading, reading);
  }
  const first = await run(program.command, timeLimit + readingSeconds + program.setupSeconds);
  const { peakBytes, failure } = first;
  if (first.timedOut) return { status: "time-limit", seconds: timeLimit, peakBytes };
  if (failure) return { status: "crashed", seconds: first.seconds, message: failure };
  const { seconds: own, ...verdict } = judgeOutput(program, problem, first.output);
  if (own !== undefined && !wholeProcess) return { ...verdict, seconds: own, peakBytes };
  const seconds = (await steadied(program.command, first)) - readingSeconds;
  return { ...verdict, seconds: Math.max(seconds, RESOLUTION_SECONDS), peakBytes };
}
