import { join } from "node:path";
import { WORKER_FOLDER } from "../places.ts";
import type { Measurement } from "../record.ts";
import { isModule } from "../suite.ts";
import { Child, SETUP_SECONDS } from "./children.ts";
import { inputFor } from "./inputs.ts";
import { usersTolerance } from "./programs.ts";
import type { Reply, Task } from "./task.ts";

/** For a solver to stop by itself and report its steps. */
const GRACE_SECONDS = 3;
/** The repeats of a short solve take at most about this many times `repeatSeconds`. */
const REPEAT_ALLOWANCE = 4;

/** Runs tasks in a child process, and starts another when that one is closed or lost. */
export class StrategyRunner {
  private child: Child | undefined;

  async measure(task: Task): Promise<Measurement> {
    const input = task.firstSolve
      ? await inputFor(task.instance, task.fromFile ? "json" : "arrays")
      : undefined;
    const script = join(WORKER_FOLDER, task.firstSolve ? "first-solve.js" : "worker.js");
    this.child ??= new Child([process.execPath, "--expose-gc", script], {
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const { child } = this;
    const allowed =
      task.warmUpSeconds + task.timeLimit + REPEAT_ALLOWANCE * task.repeatSeconds + GRACE_SECONDS;
    const answered = new Promise<Measurement>((resolve) => {
      child.process.removeAllListeners("message").on("message", (reply: Reply) => {
        if (typeof reply === "string") child.allow(reply === "loaded" ? allowed : SETUP_SECONDS);
        else resolve(reply);
      });
    });
    const lost = child.ended.then((message = "exited with no answer"): Measurement => {
      if (child.timedOut) return { status: "time-limit", seconds: allowed, killed: true };
      return { status: "crashed", seconds: 0, message };
    });
    child.allow(SETUP_SECONDS);
    const tolerance = isModule(task.solver) ? usersTolerance() : 0;
    child.process.send({ ...task, tolerance, file: input?.file });
    const measurement = await Promise.race([answered, lost]);
    // The process may now wait for other solvers' runs, however long they take.
    child.allow();
    if (child.timedOut || measurement.status === "crashed") await this.close();
    return measurement;
  }

  async close(): Promise<void> {
    this.child?.kill();
    await this.child?.ended;
    this.child = undefined;
  }
}
