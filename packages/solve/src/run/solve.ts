import type { ProblemInput, Result, SolutionOf } from "@equipath/model";
import { type Progress, startSolve } from "./driver.ts";
import { checkSettings, SOLVE_KEYS, type SolveSettings } from "./settings.ts";

export interface AsyncSolveSettings extends SolveSettings {
  /** Aborting ends the solve as `cancelled`, with its best point. The promise is not rejected. */
  readonly signal?: AbortSignal;
  /** Called after the first step, and then about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

const ASYNC_KEYS = [...SOLVE_KEYS, "signal", "onProgress"];
/** Less than a frame, so that a page keeps drawing. */
const SLICE_MILLISECONDS = 10;
const PROGRESS_MILLISECONDS = 100;

/**
 * Solves a market, a game or an LCP. The status is `solved` only if the answer passed verification.
 * @throws InputError for a bad problem or bad settings. Numerical outcomes never throw.
 */
export function solve<Input extends ProblemInput>(
  problem: Input,
  settings?: SolveSettings,
): Result<SolutionOf<Input>> {
  const solving = startSolve(problem, settings);
  while (solving.step());
  return solving.finish();
}

/** Lets timers, input and drawing run. Browsers slow a chain of `setTimeout`s down, but not of messages. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  return new Promise((resolve) => {
    if (setImmediate) return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** `solve`, in slices that leave the event loop free. It gives the same answer; bad input rejects. */
export async function solveAsync<Input extends ProblemInput>(
  problem: Input,
  settings: AsyncSolveSettings = {},
): Promise<Result<SolutionOf<Input>>> {
  checkSettings("solveAsync", settings, ASYNC_KEYS);
  const { signal, onProgress, ...rest } = settings;
  const solving = startSolve(problem, rest);
  let [sliceEnd, reportAt] = [performance.now() + SLICE_MILLISECONDS, 0];
  try {
    while (!signal?.aborted && solving.step()) {
      const now = performance.now();
      if (now >= reportAt) {
        onProgress?.(solving.progress());
        reportAt = now + PROGRESS_MILLISECONDS;
      }
      if (now < sliceEnd) continue;
      await nextTask();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  } catch (error) {
    solving.finish();
    throw error;
  }
  return solving.finish();
}
