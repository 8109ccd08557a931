import type { Variable } from "../pivoting/basis.ts";
import { CycleGuard } from "../pivoting/cycle-guard.ts";
import { RAY } from "../pivoting/ratio-test.ts";
import type { Polytope } from "./polytope.ts";

/** `failed` is a ray, a cycle or a block too large to hold. In exact arithmetic the first two cannot happen. */
export type PathState = "open" | "ended" | "failed";

/** The path that drops one label at the present vertices, which must be complementary. */
export class Path {
  state: PathState = "open";
  pivots = 0;
  readonly label: number;
  private readonly tieOrder: number;
  private readonly polytopes: readonly Polytope[];
  private readonly guard = new CycleGuard();
  /** The dropped label's weight, and the polytope that has it. Its complement is in the other. */
  private readonly weight: Variable;
  private readonly home: number;
  private entering: Variable;
  private side: number;

  /** `tieOrder` must be the one under which the present vertices were reached. */
  constructor(polytopes: readonly Polytope[], label: number, tieOrder = 0) {
    const { count } = polytopes[0].basis.columns;
    this.polytopes = polytopes;
    this.label = label;
    this.tieOrder = tieOrder;
    this.home = label < count ? 0 : 1;
    this.weight = ~(label - this.home * count);
    const isBasic = polytopes[this.home].basis.placeOfWeight(~this.weight) >= 0;
    this.entering = isBasic ? ~this.weight : this.weight;
    this.side = isBasic ? this.opposite(this.home) : this.home;
  }

  /** Takes one pivot. False if the time went on a factorization instead. */
  advance(): boolean {
    const { side, entering } = this;
    const { basis } = this.polytopes[side];
    // The other polytope too must be ready, since this pivot may end the path.
    if (!this.polytopes[this.opposite(side)].basis.advanceFactoring()) return false;
    if (!basis.computeRates(entering)) return false;
    const place = this.polytopes[side].leavingPlace(this.tieOrder);
    if (place === RAY || !basis.hasRoom(place)) {
      this.state = "failed";
      return true;
    }
    const leaving = basis.variableAt(place);
    basis.pivot(place);
    this.pivots++;
    this.entering = ~leaving;
    this.side = this.opposite(side);
    const restoresLabel =
      (leaving === this.weight && side === this.home) ||
      (this.entering === this.weight && this.side === this.home);
    if (restoresLabel) this.state = "ended";
    else if (this.guard.repeats(2 * entering + side, 2 * leaving + side)) this.state = "failed";
    return true;
  }

  private opposite(side: number): number {
    return this.polytopes.length - 1 - side;
  }
}
