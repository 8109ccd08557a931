import { printable } from "@equipath/formats";
import { isTerminal, onOpening, write } from "./streams.ts";

export const EXIT = { solved: 0, noAnswer: 1, badInput: 2 } as const;

/** Quick runs show no progress at all. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
/** `npm start` passes a Ctrl-C on to a child that has had it already, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 500;

let progressShown = false;

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/** Results go to standard output. */
export function print(text: string): void {
  clearProgress();
  write("stdout", text);
}

/** One line of standard error. It may quote a user's file, so it is made safe for the terminal. */
export function note(line: string): void {
  clearProgress();
  write("stderr", `${printable(line)}\n`);
}

/** A line of progress that redraws itself, on a terminal only. `describe` is called only when it is drawn. */
export function progressLine(): (describe: () => string) => void {
  if (process.env.TERM === "dumb") return () => {};
  let drawAt = performance.now() + QUIET_MILLISECONDS;
  return (describe) => {
    if (performance.now() < drawAt) return;
    drawAt = performance.now() + REDRAW_MILLISECONDS;
    if (!isTerminal("stderr")) return;
    progressShown = true;
    process.stderr.write(`\r${printable(describe()).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  };
}

/** Aborts on Ctrl-C or SIGTERM, so that a run can end with what it has. A later one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) {
    const abort = (): void => {
      controller.abort();
      setTimeout(() => process.off(signal, abort), ECHO_MILLISECONDS).unref();
    };
    process.on(signal, abort);
  }
  return controller.signal;
}

/** A reader that has seen enough, as `head` has, is no error. */
export function endQuietlyOnClosedPipe(): void {
  onOpening("stderr", (stream) => stream.on("error", () => {}));
  onOpening("stdout", (stream) =>
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") process.exit();
      note(`error: standard output: ${error.message}`);
      process.exit(EXIT.badInput);
    }),
  );
}
