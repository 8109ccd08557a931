// A kind that the product does not have: find z ≥ 0 with w = F(z) ≥ 0 and z·w = 0, where F is z³ − targets
// or the user's own function. It has none of the capabilities.

import { InputError, type Vector, type Verification } from "@equipath/model";
import type { ProblemKind } from "@equipath/model/internal";
import { showFields } from "../../packages/model/src/kinds/text.ts";
import { parseVector } from "../../packages/model/src/parse/arrays.ts";
import type { Described } from "../../packages/model/src/parse/input.ts";
import { parseNames } from "../../packages/model/src/parse/names.ts";

export interface Toy extends Described {
  readonly kind: "toy";
  readonly goods?: readonly string[];
  readonly targets: Vector;
  readonly F?: (z: Float64Array) => Float64Array;
}

export interface ToyInput extends Omit<Toy, "targets"> {
  readonly targets: ArrayLike<number> | Vector;
}

export interface ToyPoint<Value = number> {
  readonly roots: ArrayLike<Value>;
}

export interface ToySolution {
  roots: number[];
  slack: number[];
}

export function slackAt(toy: Toy, z: Float64Array): Float64Array {
  return toy.F?.(z) ?? z.map((value, i) => value ** 3 - toy.targets.data[i]);
}

function verifyToy(toy: Toy, { roots }: Record<string, unknown>): Verification<ToySolution> {
  const z = Float64Array.from((roots ?? []) as number[]);
  if (z.length !== toy.targets.data.length)
    return { valid: false, residual: Number.POSITIVE_INFINITY, reason: "roots has the wrong length" };
  const w = slackAt(toy, z);
  const residual = Math.max(...z.map((value, i) => Math.abs(Math.min(value, w[i]))));
  const solution = { roots: [...z], slack: [...w] };
  return residual <= 1e-9
    ? { valid: true, residual, solution }
    : { valid: false, residual, reason: `a root is off by ${residual}`, point: solution };
}

export const TOY: ProblemKind<Toy, ToySolution> = {
  name: "toy",
  fields: ["targets", "F"],
  nameFields: ["goods"],
  parse(input) {
    const targets = parseVector("targets", input.targets);
    const names = parseNames(input, { goods: targets.data.length });
    return { kind: "toy", ...names, targets, F: input.F as Toy["F"] };
  },
  samples: () => ({ "two cubes": { kind: "toy", targets: [8, -1] } }),
  noun: () => ["toy", "toys"],
  features: () => [],
  size: ({ targets: { data } }) => ({ entries: data.length, order: data.length }),

  layout: ({ targets: { data }, goods }) => [
    { field: "roots", length: data.length, names: goods },
    { field: "slack", length: data.length, names: goods, derived: true },
  ],
  neutralPoint: ({ targets }) => ({ roots: new Float64Array(targets.data.length) }),
  verify: verifyToy,
  falseClaim: (_, { slack }, claims) =>
    claims.slack === undefined || String(claims.slack) === String(slack) ? undefined : "slack is wrong",
  examineExactly() {
    throw new InputError("exact", "is not for toys");
  },

  classify: () => ({ noun: "a set of roots" }),
  describe({ goods }, solution, style) {
    const show = showFields(solution, style);
    const row = (i: number): string[] => [style.rowName(goods, i, "root"), show("roots", i)];
    return {
      tables: [{ caption: "Roots", columns: ["Of", "Root"], values: solution.roots ?? [], row }],
      remarks: [],
    };
  },
};
