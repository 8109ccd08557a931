import { verify } from "@equipath/model";
import { kinds } from "@equipath/model/internal";
import { solve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { INVARIANCE } from "./changes.ts";
import { ERRORS } from "./errors.ts";
import { dice } from "./problems.ts";

const RUNS = Number(process.env.EQUIPATH_HABIT_SEEDS ?? 40);

/** Moves one entry of one of the point's lists. A list of probabilities stays one. */
function moved({ roll, pick }, point, kind) {
  const copy = structuredClone(point);
  const listsIn = (value) => (typeof value[0] === "number" ? [value] : value.flatMap(listsIn));
  const values = pick(Object.values(copy).flatMap(listsIn));
  const step = pick([1e-4, 1e-2, 1]);
  values[roll(0, values.length - 1)] += step;
  if (kind.game) values.splice(0, values.length, ...values.map((value) => value / (1 + step)));
  return copy;
}

// A kind that is missing from `INVARIANCE` or from `ERRORS` fails here.
describe.each(kinds.map((kind) => [kind.name, kind]))(
  "the verdict on a point of a %s problem",
  (name, kind) => {
    it.each(Object.entries(INVARIANCE[name].changes))(
      "survives %s",
      (_, change) => {
        let refusals = 0;
        const holds = (seed) => {
          const draw = dice(seed);
          const problem = INVARIANCE[name].make(draw);
          const { solution } = solve(problem);
          const unknowns = kind.layout(kind.parse(problem)).filter(({ derived }) => !derived);
          const right = Object.fromEntries(unknowns.map(({ field }) => [field, solution[field]]));
          expect(ERRORS[name](problem, right)).toBeLessThan(1e-8);
          const [changed, read] = change(draw, problem, right);
          expect(verify(changed, read(right))).toMatchObject({ valid: true });
          expect(solve(changed).status).toBe("solved");
          const wrong = moved(draw, right, kind);
          if (ERRORS[name](problem, wrong) < 1e-6 || INVARIANCE[name].hasNoScale?.(problem, right, wrong))
            return;
          refusals++;
          expect([verify(problem, wrong).valid, verify(changed, read(wrong)).valid]).toEqual([false, false]);
        };
        fc.assert(fc.property(fc.noBias(fc.noShrink(fc.integer({ min: 1, max: 1e9 }))), holds), {
          seed: 24,
          numRuns: RUNS,
        });
        expect(refusals).toBeGreaterThan(RUNS / 10);
      },
      3_000_000,
    );
  },
);
