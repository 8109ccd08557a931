import type { Problem, Result } from "@equipath/model";
import { PathRecorder } from "@equipath/plot";
import { type Solving, startSolve } from "@equipath/solve";
import { hasSettled, type Lane, type Settings } from "../protocol.ts";
import { inFractions } from "./fractions.ts";
import { reportOf } from "./report.ts";

const TURN_MILLISECONDS = 10;

interface Ending {
  readonly result: Result;
  readonly remark?: string;
}

class Runner {
  milliseconds = 0;
  /** Its last view, once it has ended. */
  final: Lane | undefined;
  private readonly problem: Problem;
  private readonly solver: string;
  private readonly wantsFractions: boolean;
  private readonly recorder: PathRecorder;
  private readonly solving: Solving;
  private readonly run: Generator<unknown, Ending>;

  constructor(problem: Problem, solver: string, { exact, strict, seed, toEnd }: Settings) {
    this.problem = problem;
    this.solver = solver;
    this.wantsFractions = exact;
    this.recorder = new PathRecorder(problem);
    this.solving = startSolve(problem, {
      solver,
      strict,
      seed,
      options: solver === "homotopy" ? { earlyTermination: !toEnd } : {},
      onStep: (step) => this.recorder.add(step),
    });
    this.run = this.steps();
  }

  private *steps(): Generator<unknown, Ending> {
    while (this.solving.step()) yield;
    const result = this.solving.finish();
    const converts = this.wantsFractions && result.status === "solved" && !result.exact;
    return converts ? yield* inFractions(this.problem, result) : { result };
  }

  takeTurn(): void {
    const began = performance.now();
    let next = this.run.next();
    while (!next.done && performance.now() - began < TURN_MILLISECONDS) next = this.run.next();
    this.milliseconds += performance.now() - began;
    if (next.done) this.finish(next.value);
  }

  finish({ result, remark }: Ending = { result: this.solving.finish() }): void {
    // The solve's own clock has run through the other solvers' turns too.
    result.stats.seconds = this.milliseconds / 1000;
    const { iterations, seconds } = result.stats;
    const report = reportOf(this.problem, result, this.wantsFractions, remark);
    this.final = { solver: this.solver, iterations, seconds, path: this.recorder.path(result), report };
  }

  view(): Lane {
    if (this.final) return this.final;
    const { iterations } = this.solving.progress();
    return { solver: this.solver, iterations, seconds: this.milliseconds / 1000, path: this.recorder.path() };
  }
}

/** Solvers that share the thread in equal turns. Each runs to its own end, so that they can be compared. */
export class Race {
  private readonly runners: Runner[];
  private unreported: Runner[];
  private makeReserve: (() => Runner) | undefined;

  /** With `hasReserve`, `auto` joins in once all the others have failed. */
  constructor(problem: Problem, settings: Required<Settings>, hasReserve: boolean) {
    this.runners = settings.solvers.map((solver) => new Runner(problem, solver, settings));
    this.unreported = [...this.runners];
    if (hasReserve && !settings.solvers.includes("auto"))
      this.makeReserve = () => new Runner(problem, "auto", settings);
  }

  /** Gives a turn to whoever has had least time. False once all have ended. */
  advance(): boolean {
    const running = this.runners.filter(({ final }) => !final);
    running.sort((a, b) => a.milliseconds - b.milliseconds)[0]?.takeTurn();
    if (running.some(({ final }) => !final)) return true;
    if (!this.makeReserve || this.runners.some(({ final }) => hasSettled(final?.report))) return false;
    const reserve = this.makeReserve();
    this.makeReserve = undefined;
    this.runners.push(reserve);
    this.unreported.push(reserve);
    return true;
  }

  stop(): void {
    for (const runner of this.runners) if (!runner.final) runner.finish();
  }

  /** The lanes that have changed since the last call. */
  news(): Lane[] {
    const lanes = this.unreported.map((runner) => runner.view());
    this.unreported = this.unreported.filter(({ final }) => !final);
    return lanes;
  }
}
