import type { Backend, Work, Workspace } from "@equipath/linalg";
import type { Game, GamePoint, Meter } from "@equipath/model";
import { Polytope } from "./polytope.ts";
import { perturb, pivotIn } from "./start.ts";
import { Tableau } from "./tableau.ts";
import { COURSE_PIVOTS, SETBACKS, ZERO_VALUE } from "./tuning.ts";

export interface PathSettings {
  readonly backend: Backend;
  readonly meter: Meter;
  readonly random: () => number;
}

/** `failed` is a ray: the path has come back to large t, or rounding has led it astray. */
export type PathState = "open" | "ended" | "failed";

/**
 * Lemke's algorithm on a game, with a covering vector d that suits the start. Its points are the equilibria
 * of the game in which each strategy pays a penalty t·dᵢ, followed from t = 1 down to 0:
 *
 *     w = e + t·d − Az ≥ 0,    z ≥ 0,    wᵀz = 0
 *
 * Lemke–Howson's path is the case in which one strategy is favoured over all the rest. With a random d the
 * strategies come into play in a random order, and on a discretised game each then costs a few pivots.
 *
 * Each player has a tableau, and the two share only t, which is basic in one of them.
 */
export class PenaltyPath {
  state: PathState = "open";
  private t = 1;
  /** Since the last start. */
  pivots = 0;
  /** Since the first. */
  allPivots = 0;
  randomStarts = 0;
  readonly game: Game;
  readonly meter: Meter;
  /** The largest of d. */
  private largestPenalty = 0;
  /** The pivots that moved t, and took it no lower than it had been. */
  private setbacks = 0;
  private readonly polytopes: readonly Polytope[];
  private readonly space: Workspace;
  private readonly random: () => number;
  private lowest = 1;
  /** The side in which t is basic, or −1 at the start. */
  private owner = -1;
  private side = 0;
  private entering = 0;

  constructor(game: Game, { backend, meter, random }: PathSettings) {
    const { rowPayoffs, columnPayoffs } = game;
    const { rows, columns } = rowPayoffs;
    this.game = game;
    this.meter = meter;
    this.random = random;
    this.space = backend.open(Tableau.bytes(columns, rows) + Tableau.bytes(rows, columns));
    this.polytopes = [
      new Polytope(this.space, meter, [rows, columns], columnPayoffs.data, [columns, 1]),
      new Polytope(this.space, meter, [columns, rows], rowPayoffs.data, [1, columns]),
    ];
  }

  /** How many strategies each player uses, give or take one. */
  get support(): number {
    return this.polytopes[0].tableau.tight;
  }

  /**
   * Whether t has fallen at most pivots, and the support has kept pace with them. Such a path mostly ends
   * soon. On a random game it wanders, and on a large zero-sum one it falls, but slowly.
   */
  get isOnCourse(): boolean {
    const { rows, columns } = this.game.rowPayoffs;
    const { pivots } = this;
    return (
      this.setbacks <=
        SETBACKS.least + SETBACKS.perStrategy * (rows + columns) + SETBACKS.perPivot * pivots &&
      pivots <= COURSE_PIVOTS.perStrategy * (rows + columns) + COURSE_PIVOTS.perUsed * this.support
    );
  }

  /**
   * Chooses d so that a point close to `hint` is an equilibrium at t = 1. Random penalties are added, of
   * `noise` times the hint's error. It yields what it takes from the meter.
   */
  *startFrom(hint: GamePoint, noise = 1): Work {
    const { meter, random } = this;
    const mixes = [hint.row, hint.column];
    this.t = this.lowest = 1;
    this.owner = -1;
    this.pivots = this.setbacks = this.largestPenalty = 0;
    yield* pivotIn(this.polytopes, mixes, meter);
    this.state = this.support > 0 ? "open" : "failed";
    for (let side = 0; side < 2 && this.state === "open"; side++) {
      const largest = yield* perturb(this.polytopes[side], mixes[side], noise, random);
      this.largestPenalty = Math.max(this.largestPenalty, largest);
    }
  }

  /** Starts from a random pair of strategies, with penalties so large that the path cannot come back. */
  startAtRandom(): Work {
    const { rows, columns } = this.game.rowPayoffs;
    const [row, column] = [new Float64Array(rows), new Float64Array(columns)];
    row[Math.floor(this.random() * rows)] = column[Math.floor(this.random() * columns)] = 1;
    this.randomStarts++;
    return this.startFrom({ row, column }, Number.POSITIVE_INFINITY);
  }

  /** Moves to the next basis. */
  advance(): void {
    this.pivots++;
    this.allPivots++;
    if (this.owner < 0) this.lowerParameter();
    else this.raiseEntering();
  }

  /** The present point, which is an equilibrium of the game with its penalties. */
  point(): GamePoint {
    return { row: this.polytopes[0].mixedStrategy(), column: this.polytopes[1].mixedStrategy() };
  }

  /** At the end, one step of iterative refinement against the game's own payoffs. */
  *refine(): Work {
    for (const polytope of this.polytopes) {
      const { tableau } = polytope;
      const { original, values, placeOf } = tableau;
      yield* polytope.computePayoffs();
      for (let i = 0; i < tableau.height; i++) original[i] += (placeOf[i] < 0 ? 0 : values[placeOf[i]]) - 1;
      tableau.transform(tableau.rates);
      tableau.move(1);
    }
  }

  close(): void {
    this.space.close();
  }

  /** The first step, on which t is basic in neither side. */
  private lowerParameter(): void {
    const limits = this.polytopes.map((polytope) => {
      polytope.tableau.computeRates(polytope.tableau.parameter);
      return polytope.longestStep(-1);
    });
    const side = limits[0] <= limits[1] ? 0 : 1;
    const { values, rates, parameter } = this.polytopes[side].tableau;
    const place = this.polytopes[side].blockingPlace(-1, limits[side]);
    const step = place < 0 ? 1 : Math.min(-values[place] / rates[place], 1);
    for (const { tableau } of this.polytopes) tableau.move(-step);
    this.t = 1 - step;
    this.owner = side;
    if (step === 1) this.state = "ended";
    else this.exchange(side, parameter, place, this.t);
  }

  private raiseEntering(): void {
    const { side, entering } = this;
    const [own, other] = [this.polytopes[side], this.polytopes[1 - side]];
    const { tableau } = own;
    tableau.computeRates(entering);
    // Where t is basic it falls at this rate, and the other side moves too, against t's column there.
    const fall = side === this.owner ? tableau.rates[tableau.placeOf[tableau.parameter]] : 0;
    if (fall !== 0) other.tableau.computeRates(other.tableau.parameter);
    const ownLimit = own.longestStep(1);
    const otherLimit = fall === 0 ? Number.MAX_VALUE : other.longestStep(-fall);
    const blocked = otherLimit < ownLimit ? other : own;
    const factor = blocked === own ? 1 : -fall;
    const place = blocked.blockingPlace(factor, Math.min(ownLimit, otherLimit));
    if (place < 0) {
      this.state = "failed";
      return;
    }
    const step = Math.max(blocked.tableau.values[place], 0) / (factor * blocked.tableau.rates[place]);
    tableau.move(step);
    if (fall !== 0) {
      other.tableau.move(-fall * step);
      this.t -= fall * step;
      if (this.t > this.lowest) this.setbacks++;
      else this.lowest = this.t;
    }
    if (blocked === own) this.exchange(side, entering, place, step);
    else {
      // t changes sides.
      tableau.pivot(entering, tableau.placeOf[tableau.parameter], step);
      this.owner = 1 - side;
      this.exchange(this.owner, other.tableau.parameter, place, this.t);
    }
  }

  /** Pivots, and lets the complement of the variable that left enter the other side. */
  private exchange(side: number, entering: number, place: number, value: number): void {
    const { tableau } = this.polytopes[side];
    const leaving = tableau.variableAt[place];
    tableau.pivot(entering, place, value);
    this.side = 1 - side;
    this.entering = leaving < tableau.height ? leaving + tableau.count : leaving - tableau.height;
    if (leaving === tableau.parameter || this.t * this.largestPenalty <= ZERO_VALUE) this.state = "ended";
  }
}
