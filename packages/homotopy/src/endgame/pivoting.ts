import type { Backend, Work } from "@equipath/linalg";
import { createRandom, type Game, type GamePoint, type Meter } from "@equipath/model";
import { crossover, PenaltyPath, verifiedEnd } from "@equipath/parametric";

/** The perturbations draw on the seed's streams from 1 up. */
const STREAM = -2;

/**
 * Ends a game's path by pivoting. In a discretised game many strategies are all but best replies, so the
 * path can come very near an equilibrium and still not show its support.
 */
export class PivotingFinisher {
  private readonly game: Game;
  private readonly backend: Backend;
  private readonly meter: Meter;
  private readonly random: () => number;

  constructor(game: Game, backend: Backend, meter: Meter, seed: number) {
    this.game = game;
    this.backend = backend;
    this.meter = meter;
    this.random = createRandom(seed, STREAM);
  }

  /** A verified equilibrium. A guess that is wrong in most places is a worse start than none, so that is tried next. */
  *finish(guess: GamePoint): Work<GamePoint | undefined> {
    const { backend, meter, random } = this;
    const path = new PenaltyPath(this.game, { backend, meter, random });
    try {
      const point = yield* crossover(path, guess);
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
