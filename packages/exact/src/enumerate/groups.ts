import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";

/** Visiting one member of a set. */
const MEMBER_WORK = 50;

/** The connected components of `count` items, where each list in `links` is connected. */
export function connectedComponents(count: number, links: Iterable<readonly number[]>): number[][] {
  const parent = range(count);
  const root = (item: number): number => {
    let k = item;
    for (; parent[k] !== k; k = parent[k]) parent[k] = parent[parent[k]];
    return k;
  };
  for (const items of links) for (const item of items) parent[root(item)] = root(items[0]);
  return Array.from(groupBy(range(count), root).values());
}

export function groupBy<Key>(items: readonly number[], keyOf: (item: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/**
 * Reports the maximal bicliques of a bipartite graph, each as places in `edges`. Their right sides are the
 * intersections of the left vertices' neighbourhoods.
 */
export function* maximalBicliques(
  edges: readonly (readonly [number, number])[],
  meter: PivotMeter,
  report: (members: number[]) => void,
): Steps<void> {
  const all = range(edges.length).sort((a, b) => edges[a][1] - edges[b][1]);
  const byRight = groupBy(all, (edge) => edges[edge][1]);
  const sides = new Map<string, number[]>();
  const note = (members: number[]): void => {
    const rights = members.map((edge) => edges[edge][1]);
    sides.set(rights.join(), rights);
  };
  for (const members of groupBy(all, (edge) => edges[edge][0]).values()) note(members);
  // A Map's iterator also meets the entries that are added on the way.
  for (const rights of sides.values()) {
    const touching = rights.flatMap((right) => byRight.get(right) ?? []);
    const shared = Array.from(groupBy(touching, (edge) => edges[edge][0]).values());
    for (const members of shared) if (members.length < rights.length) note(members);
    report(shared.filter((members) => members.length === rights.length).flat());
    if (meter.add((20 + touching.length) * 4 * MEMBER_WORK)) yield meter.step();
  }
}

/** Reports the maximal cliques of a graph, by Bron and Kerbosch's method with a pivot. */
export function* maximalCliques(
  neighbours: readonly ReadonlySet<number>[],
  meter: PivotMeter,
  report: (members: number[]) => void,
): Steps<void> {
  function* extend(clique: number[], open: number[], done: number[]): Steps<void> {
    const size = open.length + done.length;
    if (meter.add((20 + size * open.length) * MEMBER_WORK)) yield meter.step();
    // Members next to all the others join at once, which keeps the recursion shallow.
    const joins = (a: number): boolean => open.every((b) => a === b || neighbours[a].has(b));
    if (done.some(joins)) return;
    const sure = open.filter(joins);
    const members = clique.concat(sure);
    const rest = new Set(open.filter((item) => !sure.includes(item)));
    if (rest.size === 0) return report(members);
    const excluded = done.filter((item) => sure.every((other) => neighbours[item].has(other)));
    const pivot = [...rest, ...excluded].reduce((a, b) => (neighbours[b].size > neighbours[a].size ? b : a));
    for (const item of Array.from(rest).filter((other) => !neighbours[pivot].has(other))) {
      const isNext = (other: number): boolean => neighbours[item].has(other);
      yield* extend([...members, item], Array.from(rest).filter(isNext), excluded.filter(isNext));
      rest.delete(item);
      excluded.push(item);
    }
  }
  for (const [item, next] of neighbours.entries()) {
    const list = Array.from(next);
    const [later, earlier] = [list.filter((other) => other > item), list.filter((other) => other < item)];
    yield* extend([item], later, earlier);
  }
}
