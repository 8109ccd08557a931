import type { SlicedCurve } from "@equipath/continuation";
import type { Backend, Work, Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { DenseCurve } from "./linear/dense.ts";
import { KrylovCurve } from "./linear/krylov.ts";
import { Equations } from "./market/equations.ts";
import { isDensePairing, type StandardForm } from "./market/form.ts";
import type { Precision } from "./market/table.ts";
import type { Perturbation } from "./perturbation.ts";
import { SINGLE_PRECISION } from "./tuning.ts";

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
    this.allowsSingle =
      settings.linearSolver === "krylov" && isDensePairing(form) && form.goods >= SINGLE_PRECISION.from;
    this.solves = this.solvesIn(this.allowsSingle ? "float32" : "float64");
  }

  /** At the point last linearised. */
  get equations(): Equations {
    return this.solves.equations;
  }

  *linearize(point: Float64Array, border: Float64Array, nearby: boolean): Work<boolean> {
    while (this.unloaded.length > 0) yield* (this.unloaded.shift() as Equations).load();
    return yield* this.solves.curve.linearize(point, border, nearby);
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
    // The tracker's own work on a step.
    this.meter.add(3000 + 30 * this.form.goods);
    if (this.allowsSingle) {
      const { residualAbove, solvesAbove, failures: mostFailures } = SINGLE_PRECISION;
      const slack = this.equations.slacks.reduce((least, y) => Math.min(least, y));
      const solvesInSingle = failures < mostFailures && slack > solvesAbove;
      this.solves = this.solvesIn(solvesInSingle ? "float32" : "float64");
      const needsDigits =
        solvesInSingle && slack * this.settings.stride ** 2 * Math.min(stepSize, 1) < residualAbove;
      this.equations.reference = needsDigits ? this.solvesIn("float64").equations : undefined;
    }
    if (this.solves.curve instanceof KrylovCurve) this.solves.curve.adapt(stepSize, failures);
  }

  close(): void {
    for (const { space } of this.byPrecision.values()) space.close();
  }

  private solvesIn(precision: Precision): Solves {
    const known = this.byPrecision.get(precision);
    if (known) return known;
    const { form, meter } = this;
    const { backend, linearSolver, perturbation, stride } = this.settings;
    const Method = linearSolver === "dense" ? DenseCurve : KrylovCurve;
    const space = backend.open(Equations.bytes(form, precision) + Method.bytes(form));
    const equations = new Equations(space, form, precision, perturbation, meter);
    const solves = { space, equations, curve: new Method(space, equations, stride) };
    this.unloaded.push(equations);
    this.byPrecision.set(precision, solves);
    return solves;
  }
}
