import type { CurvePoint } from "@equipath/continuation";
import { crossover, PenaltyPath, verifiedEnd } from "@equipath/crossover";
import type { Backend, Work } from "@equipath/linalg";
import { createRandom, type Game, type GamePoint, type Point, verify } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import { storedEntries } from "../market/table.ts";
import { ENDGAME } from "../tuning.ts";
import { otherGuesses, settlingGoods } from "./guesses.ts";
import { finishByNewton } from "./newton.ts";
import { finishPairing } from "./pairing.ts";

export interface EndPoint {
  readonly point: Point;
  /** None in a true equilibrium. */
  readonly unboundedTraders: readonly number[];
}

/** Early termination: guess which goods keep a price, solve on them, and accept only what verifies. */
export class Endgame {
  private readonly backend: Backend;
  private readonly random: () => number;
  private pivotedAt = Number.NEGATIVE_INFINITY;
  private readonly tried = new Set<string>();
  private lastGuess = "";
  private spent = 0;

  constructor(backend: Backend, seed: number) {
    this.backend = backend;
    // The perturbations draw on the seed's streams from 1 up.
    this.random = createRandom(seed, -2);
  }

  /** The best that the guesses at this point give. `atEnd` lifts the limit on their cost. */
  *attempt(equations: Equations, { point, tangent }: CurvePoint, atEnd: boolean): Work<EndPoint | undefined> {
    const { form, meter } = equations;
    const { workShare, degenerateTau, retryAfter, largestSupport } = ENDGAME;
    const n = form.goods;
    const thorough = atEnd || point[n] > Math.log(n) + degenerateTau;
    const settling = tangent[n] > 0 ? settlingGoods(tangent) : [];
    const guess = fingerprint(settling);
    // While the path still folds, the guess changes at every step and is not worth a solve.
    const isSteady = guess === this.lastGuess;
    this.lastGuess = guess;
    if (!thorough && !isSteady) return undefined;

    if (form.game && thorough && settling.length > 0 && point[n] >= this.pivotedAt + retryAfter) {
      this.pivotedAt = point[n];
      const found = yield* this.pivot(form.game, equations, settling);
      if (found) return { point: found, unboundedTraders: [] };
    }

    let fallback: EndPoint | undefined;
    for (const support of [settling, ...(thorough ? otherGuesses(equations) : [])]) {
      if (!atEnd && this.spent > workShare * meter.total) break;
      const key = `${fingerprint(support)} ${thorough} ${Math.floor(point[n] / retryAfter)}`;
      if (support.length === 0 || support.length > largestSupport || this.tried.has(key)) continue;
      this.tried.add(key);
      const before = meter.total;
      const finish = form.owned ? finishByNewton : finishPairing;
      const endPoint = verified(equations, yield* finish(equations, this.backend, support, thorough));
      this.spent += meter.total - before;
      if (endPoint?.unboundedTraders.length === 0) return endPoint;
      fallback ??= endPoint;
      if (meter.add(0)) yield meter.take();
    }
    if (thorough) meter.add(100 * n);
    // Late on, a game's path may itself come within the tolerance.
    return atEnd && form.game
      ? verified(equations, form.lift(equations.prices, equations.utilities))
      : fallback;
  }

  /**
   * In a discretised game many strategies are all but best replies, so the path can come very near an equilibrium
   * and still not show its support. A guess that is wrong in most places is a worse start than none, so that is next.
   */
  private *pivot(
    game: Game,
    { form, meter, prices, utilities }: Equations,
    support: number[],
  ): Work<Point | undefined> {
    const kept = new Float64Array(utilities.length);
    for (const j of support) kept[j] = utilities[j];
    const path = new PenaltyPath(game, { backend: this.backend, meter, random: this.random });
    try {
      const point = yield* crossover(path, form.lift(prices, kept) as GamePoint);
      if (point) return point;
      yield* path.startAtRandom();
      while (path.state === "open" && path.isOnCourse) {
        path.advance();
        if (meter.add(0)) yield meter.take();
      }
      return yield* verifiedEnd(path);
    } finally {
      path.close();
    }
  }
}

function verified({ form, meter }: Equations, point: Point | undefined): EndPoint | undefined {
  if (!point) return undefined;
  const verification = verify(form.problem, point);
  meter.add(10_000 + 100 * form.traders + storedEntries(form.sectors[0].needs) / 2);
  if (!verification.valid) return undefined;
  const { solution } = verification;
  return { point, unboundedTraders: "unboundedTraders" in solution ? solution.unboundedTraders : [] };
}

function fingerprint(support: number[]): string {
  return `${support.length}:${support.reduce((hash, good) => (hash * 31 + good) % 2_147_483_647, 0)}`;
}
