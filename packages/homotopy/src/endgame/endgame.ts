import type { CurvePoint } from "@equipath/continuation";
import type { Backend, Work } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { type GamePoint, type Point, verify } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import type { StandardForm } from "../market/form.ts";
import { storedEntries } from "../market/table.ts";
import { otherGuesses, settlingGoods } from "./guesses.ts";
import { NewtonFinisher } from "./newton.ts";
import { PairingFinisher } from "./pairing.ts";
import { PivotingFinisher } from "./pivoting.ts";

export interface EndPoint {
  readonly point: Point;
  /** None in a true equilibrium. */
  readonly unboundedTraders: readonly number[];
}

/** Before the end of the path, guesses may take this share of all the work. */
const WORK_SHARE = 0.15;
/** Past τ = log n + this, a path in generic position has mostly ended, so a degenerate one is suspected. */
const DEGENERATE_FROM = 5;
/** A failed guess is worth another try from a point this much further on in τ. */
const RETRY_AFTER = 3;
/** A dense solve on more goods than this would take minutes and gigabytes. */
const LARGEST_SUPPORT = 8000;

/** Early termination: guess which goods keep a price, solve on them, and accept only what verifies. */
export class Endgame {
  private readonly form: StandardForm;
  private readonly meter: Meter;
  private readonly finisher: PairingFinisher | NewtonFinisher;
  private readonly pivoting: PivotingFinisher | undefined;
  private pivotedAt = Number.NEGATIVE_INFINITY;
  private readonly tried = new Set<string>();
  private lastGuess = "";
  private spent = 0;

  constructor(form: StandardForm, backend: Backend, meter: Meter, seed: number) {
    this.form = form;
    this.meter = meter;
    this.finisher = new (form.ownership.kind === "pairing" ? PairingFinisher : NewtonFinisher)(
      backend,
      meter,
    );
    if (form.problem.kind === "bimatrix")
      this.pivoting = new PivotingFinisher(form.problem, backend, meter, seed);
  }

  /** The best that the guesses at this point give. `atEnd` lifts the limit on their cost. */
  *attempt(equations: Equations, { point, tangent }: CurvePoint, atEnd: boolean): Work<EndPoint | undefined> {
    const n = this.form.goods;
    const thorough = atEnd || point[n] > Math.log(n) + DEGENERATE_FROM;
    const settling = tangent[n] > 0 ? settlingGoods(tangent) : [];
    const guess = fingerprint(settling);
    // While the path still folds, the guess changes at every step and is not worth a solve.
    const isSteady = guess === this.lastGuess;
    this.lastGuess = guess;
    if (!thorough && !isSteady) return undefined;

    if (thorough && settling.length > 0 && point[n] >= this.pivotedAt + RETRY_AFTER) {
      this.pivotedAt = point[n];
      const found = yield* this.pivot(equations, settling);
      if (found) return { point: found, unboundedTraders: [] };
    }

    let fallback: EndPoint | undefined;
    for (const support of [settling, ...(thorough ? otherGuesses(equations) : [])]) {
      if (!atEnd && this.spent > WORK_SHARE * this.meter.total) break;
      const key = `${fingerprint(support)} ${thorough} ${Math.floor(point[n] / RETRY_AFTER)}`;
      if (support.length === 0 || support.length > LARGEST_SUPPORT || this.tried.has(key)) continue;
      this.tried.add(key);
      const before = this.meter.total;
      const endPoint = this.verified(yield* this.finisher.finish(equations, support, thorough));
      this.spent += this.meter.total - before;
      if (endPoint?.unboundedTraders.length === 0) return endPoint;
      fallback ??= endPoint;
      if (this.meter.add(0)) yield this.meter.take();
    }
    if (thorough) this.meter.add(100 * n);
    // Late on, a game's path may itself come within the tolerance.
    return atEnd && this.pivoting
      ? this.verified(this.form.lift(equations.prices, equations.utilities))
      : fallback;
  }

  private *pivot({ prices, utilities }: Equations, support: readonly number[]): Work<Point | undefined> {
    if (!this.pivoting) return undefined;
    const kept = new Float64Array(utilities.length);
    for (const j of support) kept[j] = utilities[j];
    return yield* this.pivoting.finish(this.form.lift(prices, kept) as GamePoint);
  }

  private verified(point: Point | undefined): EndPoint | undefined {
    if (!point) return undefined;
    const verification = verify(this.form.problem, point);
    this.meter.add(10_000 + 100 * this.form.traders + storedEntries(this.form.sectors[0].needs) / 2);
    if (!verification.valid) return undefined;
    const { solution } = verification;
    return { point, unboundedTraders: "unboundedTraders" in solution ? solution.unboundedTraders : [] };
  }
}

function fingerprint(support: number[]): string {
  return `${support.length}:${support.reduce((hash, good) => (hash * 31 + good) % 2_147_483_647, 0)}`;
}
