import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";

/** How long a child may take to start and read its problem. */
export const SETUP_SECONDS = 120;
const KEPT_ERROR_CHARACTERS = 4000;
const LONGEST_MESSAGE = 200;
const HAS_GROUPS = process.platform !== "win32";

const living = new Set<Child>();
process.on("exit", () => {
  for (const child of living) child.kill();
});

/** A process with a deadline. It leads a group of its own, so that whatever it starts ends with it. */
export class Child {
  readonly process: ChildProcess;
  /** Settles when the process is gone: with what went wrong, if anything did. */
  readonly ended: Promise<string | undefined>;
  timedOut = false;
  /** The end of its standard error. */
  errors = "";
  private timer: NodeJS.Timeout | undefined;

  constructor([program, ...args]: readonly string[], options: SpawnOptions) {
    this.process = spawn(program, args, { ...options, detached: HAS_GROUPS });
    living.add(this);
    this.process.stderr?.on("data", (text) => {
      this.errors = (this.errors + text).slice(-KEPT_ERROR_CHARACTERS);
    });
    this.ended = new Promise<string | undefined>((resolve) => {
      this.process.on("error", ({ code, message }: NodeJS.ErrnoException) =>
        resolve(code === "ENOENT" ? `${program} is not installed` : message),
      );
      this.process.on("close", (code, signal) =>
        resolve(code === 0 ? undefined : this.explain(signal ?? code)),
      );
    }).finally(() => {
      clearTimeout(this.timer);
      living.delete(this);
    });
  }

  /** Kills the process this long from now, or never, in place of any earlier deadline. */
  allow(seconds?: number): void {
    clearTimeout(this.timer);
    if (seconds === undefined) return;
    this.timer = setTimeout(() => {
      this.timedOut = true;
      this.kill();
    }, 1000 * seconds);
  }

  kill(): void {
    const { pid } = this.process;
    if (pid === undefined || !living.has(this)) return;
    try {
      process.kill(HAS_GROUPS ? -pid : pid, "SIGKILL");
    } catch {
      // It has just ended by itself.
    }
  }

  private explain(cause: string | number | null): string {
    const lines = this.errors.trim().split("\n");
    const telling = lines.findLast((line) => /error/i.test(line)) ?? lines.at(-1);
    return `ended with ${cause}${telling ? `: ${telling.trim().slice(0, LONGEST_MESSAGE)}` : ""}`;
  }
}
