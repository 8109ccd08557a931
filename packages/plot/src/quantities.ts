import {
  type Point,
  type Problem,
  type SolutionField,
  type Tree,
  type TreePoint,
  valueAt,
} from "@equipath/model";
import { type ByKind, headingOf, kindOf, pointFields } from "@equipath/model/internal";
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

/** One of the lists that a picture follows. */
export interface Followed {
  readonly label: string;
  readonly count: number;
  nameOf(index: number): string;
  valuesAt(point: Point): Float64Array;
}

function followField(problem: Problem, place: SolutionField): Followed {
  const { field, length = 1, names, noun = field, label = field, player, anyScale } = place;
  return {
    label: kindOf(problem).game ? `Probabilities: ${player || label}` : headingOf(place),
    count: length,
    nameOf: (index) => names?.[index] || `${noun}${noun.length > 1 ? " " : ""}${index + 1}`,
    valuesAt(point) {
      const values = Float64Array.from(valueAt(point, place) as ArrayLike<number>);
      const total = anyScale ? values.reduce((sum, value) => sum + value, 0) : 1;
      return anyScale ? values.map((value) => value / total) : values;
    },
  };
}

/** A list for each player, since one for each information set would be too many. */
function followPlayers(tree: Tree): Followed[] {
  const { informationSets = [], actions = [] } = kindOf(tree).nested?.names(tree) ?? {};
  return actions.map((sets, i) => {
    const names = sets.flatMap((set, h) =>
      set.map((name, a) => `${informationSets[i][h] || `set ${h + 1}`}: ${name || a + 1}`),
    );
    return {
      label: `Probabilities: ${tree.players?.[i] || `player ${i + 1}`}`,
      count: names.length,
      nameOf: (index) => names[index],
      valuesAt: (point) =>
        Float64Array.from((point as TreePoint).behavior[i].flatMap((mix) => Array.from(mix))),
    };
  });
}

const FOLLOWED: ByKind<Followed[]> = { extensive: followPlayers };

/** Every list of a point, but of a market only the first, which is its prices. */
export function followedIn(problem: Problem): Followed[] {
  return (
    FOLLOWED[problem.kind]?.(problem as never) ??
    pointFields(problem)
      .slice(0, kindOf(problem).market && 1)
      .map((place) => followField(problem, place))
  );
}

export function keep(values: Float64Array): Kept {
  if (values.length <= MOST_ENTRIES) return { values };
  const least = values.toSorted()[values.length - MOST_ENTRIES];
  const indices: number[] = [];
  for (let k = 0; k < values.length; k++) if (values[k] > least) indices.push(k);
  for (let k = 0; k < values.length && indices.length < MOST_ENTRIES; k++) {
    if (values[k] === least) indices.push(k);
  }
  return { indices: Int32Array.from(indices), values: Float64Array.from(indices, (k) => values[k]) };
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
export function quantitiesOf(
  followed: readonly Followed[],
  along: (Kept[] | undefined)[],
  final?: Kept[],
): Quantity[] {
  const last = along.findLast((vectors) => vectors);
  if (!last) return [];
  return followed.map(({ label, count, nameOf }, side) => ({
    label,
    count,
    series: largest((final ?? last)[side]).map((index) => ({
      name: nameOf(index),
      values: along.map((vectors) => entryOf(vectors?.[side], index)),
      answer: final && entryOf(final[side], index),
    })),
  }));
}
