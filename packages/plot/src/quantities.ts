import { kindOf, type Point, type Problem } from "@equipath/model";
import type { Quantity } from "./path.ts";

/** More lines than this cannot be told apart. */
const MOST_SERIES = 8;
/** Of a wider vector only the largest entries are kept. A share below 1/1024 is under a pixel anyway. */
const MOST_ENTRIES = 1024;

/** A vector as it is kept. With `indices` it holds only those entries, and the rest count as zero. */
export interface Kept {
  readonly values: Float64Array;
  readonly indices?: Int32Array;
}

interface Naming {
  readonly label: string;
  readonly count: number;
  nameOf(index: number): string;
}

function naming(label: string, count: number, prefix: string, names?: readonly string[]): Naming {
  return { label, count, nameOf: (index) => names?.[index] || `${prefix}${index + 1}` };
}

function namingsOf(problem: Problem): Naming[] {
  if (problem.kind === "lcp") return [naming("Variables", problem.M.rows, "z")];
  if (problem.kind === "strategic") {
    const { payoffs, players, strategies } = problem;
    return payoffs[0].shape.map((count, i) =>
      naming(`Probabilities: ${players?.[i] || `player ${i + 1}`}`, count, "strategy ", strategies?.[i]),
    );
  }
  if (problem.kind === "extensive") {
    const { informationSets = [], actions = [] } = kindOf(problem).names?.(problem) ?? {};
    return actions.map((sets, i) => {
      const names = sets.flatMap((set, h) =>
        set.map((name, a) => `${informationSets[i][h] || `set ${h + 1}`}: ${name || a + 1}`),
      );
      return naming(`Probabilities: ${problem.players?.[i] || `player ${i + 1}`}`, names.length, "", names);
    });
  }
  if (problem.kind !== "bimatrix") {
    return [naming("Prices", problem.coefficients.columns, "good ", problem.goods)];
  }
  const { players, rowPayoffs, rowStrategies, columnStrategies } = problem;
  return [
    naming(`Probabilities: ${players?.[0] || "row player"}`, rowPayoffs.rows, "row ", rowStrategies),
    naming(
      `Probabilities: ${players?.[1] || "column player"}`,
      rowPayoffs.columns,
      "column ",
      columnStrategies,
    ),
  ];
}

function vectorsOf(point: Point): Float64Array[] {
  if ("z" in point) return [Float64Array.from(point.z)];
  if ("behavior" in point)
    return point.behavior.map((sets) => Float64Array.from(sets.flatMap((mix) => Array.from(mix))));
  if ("row" in point) return [Float64Array.from(point.row), Float64Array.from(point.column)];
  if ("profile" in point) return point.profile.map((mix) => Float64Array.from(mix));
  const prices = Float64Array.from(point.prices);
  const total = prices.reduce((sum, price) => sum + price, 0);
  return [prices.map((price) => price / total)];
}

function narrow(values: Float64Array): Kept {
  if (values.length <= MOST_ENTRIES) return { values };
  const least = values.toSorted()[values.length - MOST_ENTRIES];
  const indices: number[] = [];
  for (let k = 0; k < values.length; k++) if (values[k] > least) indices.push(k);
  for (let k = 0; k < values.length && indices.length < MOST_ENTRIES; k++) {
    if (values[k] === least) indices.push(k);
  }
  return { indices: Int32Array.from(indices), values: Float64Array.from(indices, (k) => values[k]) };
}

export function keep(point: Point): Kept[] {
  return vectorsOf(point).map(narrow);
}

function entryOf(kept: Kept | undefined, index: number): number {
  if (!kept) return Number.NaN;
  return kept.values[kept.indices ? kept.indices.indexOf(index) : index] ?? 0;
}

function largest({ values, indices }: Kept): number[] {
  const order = Array.from(values.keys()).sort((a, b) => values[b] - values[a]);
  return order
    .filter((k) => values.length <= MOST_SERIES || values[k] !== 0 || k === order[0])
    .slice(0, MOST_SERIES)
    .map((k) => indices?.[k] ?? k)
    .sort((a, b) => a - b);
}

/** The entries that end largest, each followed along the whole path. */
export function quantitiesOf(problem: Problem, along: (Kept[] | undefined)[], answer?: Point): Quantity[] {
  const last = along.findLast((vectors) => vectors);
  if (!last) return [];
  const final = answer && keep(answer);
  return namingsOf(problem).map(({ label, count, nameOf }, side) => ({
    label,
    count,
    series: largest((final ?? last)[side]).map((index) => ({
      name: nameOf(index),
      values: along.map((vectors) => entryOf(vectors?.[side], index)),
      answer: final && entryOf(final[side], index),
    })),
  }));
}
