// What the harness and its child processes say to each other.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { readProblem } from "@equipath/formats";
import type { solve, solvers } from "@equipath/solve";
import type { Measurement } from "../record.ts";
import type { Entrant, Group } from "../suite.ts";
import type { Instance } from "./instance.ts";

export interface Task
  extends Pick<Entrant, "solver" | "options" | "warmStart">,
    Pick<Group, "fromFile" | "sequence"> {
  instance: Instance;
  /** The root of the equipath whose `dist` is measured. */
  build: string;
  timeLimit: number;
  warmUpSeconds: number;
  repeatSeconds: number;
  firstSolve?: boolean;
  /** The residual up to which a user's solver's answer is approximate. */
  tolerance?: number;
}

/** `loaded` starts the clock of the hard time limit, and `timed` stops it. */
export type Reply = "loaded" | "timed" | Measurement;

export interface Library {
  solve: typeof solve;
  solvers: typeof solvers;
  readProblem: typeof readProblem;
}

export const entryOf = (build: string): string => join(build, "dist", "index.js");

export const loadLibrary = (build: string): Promise<Library> => import(pathToFileURL(entryOf(build)).href);

export function tell(reply: Reply): void {
  process.send?.(reply);
}

/** Answers each task that the harness sends. */
export function serve<Sent extends Task>(measure: (task: Sent) => Promise<Measurement>): void {
  const failed = (error: unknown): Measurement => ({ status: "crashed", seconds: 0, message: String(error) });
  process.on("message", async (task: Sent) => tell(await measure(task).catch(failed)));
}
