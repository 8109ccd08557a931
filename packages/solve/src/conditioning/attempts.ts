import {
  type Candidate,
  liftRun,
  type Point,
  type Problem,
  type RunContext,
  type Solver,
} from "@equipath/model";
import { asOverhead, closeRun, type DriverRun, type DriverStep, RunSequence } from "../run/steps.ts";
import { verifiedRun } from "../run/verified-run.ts";

export type Steps<Value> = Generator<DriverStep, Value, void>;

/** The work that side runs share, about half a second. They get none where that would not pay for a few solves. */
const SIDE_WORK = 5e8;
const FEW_SOLVES = 4;

/** Runs of one solver, end to end, on a problem and on better scaled versions of it. */
export class Attempts {
  readonly context: RunContext;
  private readonly solver: Solver;
  private readonly problem: Problem;
  private readonly sequence = new RunSequence();
  private sideWork = 0;

  constructor(solver: Solver, problem: Problem, context: RunContext) {
    this.solver = solver;
    this.problem = problem;
    this.context = context;
  }

  asGiven(): DriverRun {
    return this.sequence.run(verifiedRun(this.solver, this.problem, this.context));
  }

  /** Solves another problem of the same shape. Its answer is verified against the problem as given. */
  asIf(other: Problem): DriverRun {
    const { solver, problem, context } = this;
    const start = (): DriverRun => {
      const run = solver.start(other, { ...context, exact: false });
      return liftRun(problem, { problem: other, lift: withoutFractions }, run);
    };
    return this.sequence.run(verifiedRun({ ...solver, start }, problem, context));
  }

  get iterations(): number {
    return this.sequence.iterations;
  }

  get mayRunAside(): boolean {
    return FEW_SOLVES * (this.sequence.works.at(-1) ?? 0) <= SIDE_WORK;
  }

  /** The answer of a side problem, if it comes cheaply. A caller who stops the solve meanwhile gets `held`. */
  aside(other: Problem, held: Point): Steps<Candidate | undefined> {
    return asOverhead(this.solveCheaply(other), { iterations: this.iterations, point: () => held });
  }

  private *solveCheaply(other: Problem): Steps<Candidate | undefined> {
    const run = verifiedRun(this.solver, other, { ...this.context, start: undefined }, false);
    try {
      while (this.sideWork < SIDE_WORK) {
        const next = run.next();
        if (next.done) return next.value.status === "candidate" ? next.value.candidate : undefined;
        this.sideWork += next.value.work;
        yield next.value;
      }
      return undefined;
    } finally {
      closeRun(run);
    }
  }
}

/** Fractions are exact only for the problem that they were found for. */
function withoutFractions({ exact: _, ...point }: Candidate): Point {
  return point;
}
