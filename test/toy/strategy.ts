import { defineSolver, type Solver } from "@equipath/model";
import { slackAt } from "./kind.ts";

/** Halves an interval around each root, which must be below 16. */
export const BISECTION: Solver = defineSolver({
  name: "bisection",
  description: "Halves an interval",
  takes: { kinds: ["toy"] },
  *start(toy) {
    let roots = new Float64Array(toy.targets.data.length);
    for (let step = 1, width = 8; step <= 50; step++, width /= 2) {
      const slack = slackAt(
        toy,
        roots.map((root) => root + width),
      );
      roots = roots.map((root, i) => (slack[i] > 0 ? root : root + width));
      yield { work: roots.length, log: { step }, point: () => ({ roots }) };
    }
    return { status: "candidate", candidate: { roots } };
  },
});
