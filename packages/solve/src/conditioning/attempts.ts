import {
  type Candidate,
  liftRun,
  type Point,
  type Problem,
  type RunContext,
  resolveOptions,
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

  /**
   * Where a solver ends on a side problem, verified or not, if it gets there cheaply. A caller who stops the
   * solve meanwhile gets `held`.
   */
  aside(other: Problem, held: Point, solver: Solver = this.solver): Steps<Point | undefined> {
    const options =
      solver === this.solver
        ? this.context.options
        : resolveOptions(solver.name, solver.options, { backend: this.context.options.backend });
    const run = verifiedRun(solver, other, { ...this.context, options, start: undefined }, false);
    return asOverhead(this.whileCheap(run), { iterations: this.iterations, point: () => held });
  }

  private *whileCheap(run: DriverRun): Steps<Point | undefined> {
    try {
      while (this.sideWork < SIDE_WORK) {
        const next = run.next();
        if (next.done) return next.value.status === "candidate" ? next.value.candidate : next.value.best;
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
