import type { SlicedCurve } from "@equipath/continuation";
import type { Backend, Work, Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { DenseCurve } from "./linear/dense.ts";
import { KrylovCurve } from "./linear/krylov.ts";
import { Equations } from "./market/equations.ts";
import { isDensePairing, type StandardForm } from "./market/form.ts";
import type { Precision } from "./market/table.ts";
import type { Perturbation } from "./perturbation.ts";
import { smallest } from "./vectors.ts";

export interface PathSettings {
  readonly backend: Backend;
  readonly linearSolver: "dense" | "krylov";
  readonly perturbation: Perturbation;
  readonly stride: number;
}

interface Solves {
  readonly space: Workspace;
  readonly equations: Equations;
  readonly curve: DenseCurve | KrylovCurve;
}

/** Below this many goods, single precision saves too little to be worth a second copy of the matrix. */
const SINGLE_FROM = 150;
/**
 * Single precision leaves about 2e-7 in G, and a slack y can turn that into 2e-7/y in a log price. That
 * must stay well below the step, so y times the step must stay above this.
 */
const SINGLE_RESIDUAL_ABOVE = 3e-5;
/** The solves only need that error to be small beside their own result, so they stay single for longer. */
const SINGLE_SOLVES_ABOVE = 3e-6;
/** After this many failures in a row, rounding may be the cause, so the step is tried in double precision. */
const FAILURES_IN_SINGLE = 3;

/** One path of a market, as a curve for the tracker. Each step is in single precision if it safely can be. */
export class MarketPath implements SlicedCurve {
  private readonly form: StandardForm;
  private readonly settings: PathSettings;
  private readonly meter: Meter;
  private readonly allowsSingle: boolean;
  private readonly byPrecision = new Map<Precision, Solves>();
  private readonly unloaded: Equations[] = [];
  private solves: Solves;

  constructor(form: StandardForm, settings: PathSettings, meter: Meter) {
    this.form = form;
    this.settings = settings;
    this.meter = meter;
    const { linearSolver } = settings;
    this.allowsSingle = linearSolver === "krylov" && isDensePairing(form) && form.goods >= SINGLE_FROM;
    this.solves = this.solvesIn(this.allowsSingle ? "float32" : "float64");
  }

  /** At the point last linearised. */
  get equations(): Equations {
    return this.solves.equations;
  }

  linearize(point: Float64Array, border: Float64Array, nearby: boolean): Work<boolean> {
    const linearizing = this.solves.curve.linearize(point, border, nearby);
    return this.unloaded.length > 0 ? this.afterLoading(linearizing) : linearizing;
  }

  correction(out: Float64Array): Work<boolean> {
    return this.solves.curve.correction(out);
  }

  tangent(out: Float64Array): Work<boolean> {
    return this.solves.curve.tangent(out);
  }

  orientation(): number {
    return this.solves.curve.orientation();
  }

  adapt(stepSize: number, failures: number): void {
    if (this.allowsSingle) {
      const slack = smallest(this.equations.slacks);
      const solvesInSingle = failures < FAILURES_IN_SINGLE && slack > SINGLE_SOLVES_ABOVE;
      this.solves = this.solvesIn(solvesInSingle ? "float32" : "float64");
      const needsDigits =
        solvesInSingle && slack * this.settings.stride ** 2 * Math.min(stepSize, 1) < SINGLE_RESIDUAL_ABOVE;
      this.equations.reference = needsDigits ? this.solvesIn("float64").equations : undefined;
    }
    if (this.solves.curve instanceof KrylovCurve) this.solves.curve.adapt(stepSize, failures);
  }

  close(): void {
    for (const { space } of this.byPrecision.values()) space.close();
  }

  private *afterLoading<Result>(work: Work<Result>): Work<Result> {
    for (const equations of this.unloaded.splice(0)) yield* equations.load();
    return yield* work;
  }

  private solvesIn(precision: Precision): Solves {
    const known = this.byPrecision.get(precision);
    if (known) return known;
    const { form, meter } = this;
    const { backend, linearSolver, perturbation, stride } = this.settings;
    const Method = linearSolver === "dense" ? DenseCurve : KrylovCurve;
    const space = backend.open(
      Equations.bytes(form, precision) + Method.bytes(form.goods, form.sectors.length),
    );
    const equations = new Equations(space, form, precision, perturbation, meter);
    const solves = { space, equations, curve: new Method(space, equations, meter, stride) };
    this.unloaded.push(equations);
    this.byPrecision.set(precision, solves);
    return solves;
  }
}
