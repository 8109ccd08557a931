import { type Game, InputError, type MarketSolution, type PairingEconomy } from "@equipath/model";
import { answerAt } from "../answer.ts";
import { range, scatter, total } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import {
  bestReplyPolytopes,
  complementarySystem,
  inOwnUnits,
  type System,
  type Vertex,
} from "../pivoting/system.ts";
import { groupBy, maximalBicliques, maximalCliques } from "./groups.ts";
import type { EconomyEquilibrium, Equilibrium, GameEquilibrium } from "./types.ts";
import { eachVertex } from "./vertices.ts";

/** The equilibria found so far, and the exact means of finding more. */
export interface Catalogue {
  /** A game's two best-reply polytopes, or an economy's one. */
  readonly polytopes: readonly System[];
  readonly equilibria: readonly Equilibrium[];
  /** Lists every equilibrium with a vertex on the face of one polytope where these variables are zero. */
  explore(side: number, zero: readonly number[]): Steps<void>;
  /** Lists of equilibria that are connected, which together show all the connections. */
  links(): Iterable<readonly number[]>;
  convexSets(report: (members: number[]) => void): Steps<void>;
}

/** The variables that are positive at a vertex. They tell it from every other vertex. */
function positives({ values }: Vertex): number[] {
  return range(values.length).filter((variable) => values[variable] > 0n);
}

/** `kept` holds the rows and the columns that may be played. */
export function gameCatalogue(game: Game, kept: readonly number[][], meter: PivotMeter): Catalogue {
  const polytopes = bestReplyPolytopes(game, kept, meter);
  const lengths = [game.rowPayoffs.rows, game.rowPayoffs.columns];
  const explored = new Set<string>();
  const numbers = new Map<string, number>();
  const edges: [number, number][] = [];
  const paired = new Set<string>();
  const equilibria: GameEquilibrium[] = [];

  /** A vertex of the larger polytope has few positive variables, and one of the smaller has few at zero. */
  function nameOf(side: number, { values }: Vertex): string {
    const isPositive = kept[side].length > kept[1 - side].length;
    const listed: number[] = [];
    for (let k = 0; k < values.length; k++) if (values[k] > 0n === isPositive) listed.push(k);
    return `${side}:${listed}`;
  }

  function* record(vertices: readonly Vertex[]): Steps<void> {
    const [x, y] = vertices.map((vertex, side) => {
      const key = nameOf(side, vertex);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key) as number;
    });
    if (paired.has(`${x},${y}`)) return;
    const [row, column] = vertices.map((vertex, side) =>
      scatter(lengths[side], kept[side], inOwnUnits(polytopes[side], vertex).numerators),
    );
    const numerators = row.concat(column);
    const answer = yield* answerAt(game, { numerators, denominator: 1n }, meter);
    if (!answer) throw new Error("a completely labelled pair of vertices is always an equilibrium");
    paired.add(`${x},${y}`);
    edges.push([x, y]);
    equilibria.push(answer.exact as GameEquilibrium);
    yield meter.step();
  }

  function* complete(side: number, vertex: Vertex): Steps<void> {
    const name = nameOf(side, vertex);
    if (explored.has(name)) return;
    const [own, other] = [kept[side].length, kept[1 - side].length];
    const partners = positives(vertex).map((variable) =>
      variable < own ? other + variable : variable - own,
    );
    yield* eachVertex(polytopes[1 - side], partners, meter, (reply) =>
      record(side === 0 ? [vertex, reply] : [reply, vertex]),
    );
    // Only now: explorations take turns, and one that is left half done must not hide work from another.
    explored.add(name);
  }

  return {
    polytopes,
    equilibria,
    explore: (side, zero) => eachVertex(polytopes[side], zero, meter, (vertex) => complete(side, vertex)),
    links: () => [0, 1].flatMap((side) => [...groupBy(range(edges.length), (k) => edges[k][side]).values()]),
    convexSets: (report) => maximalBicliques(edges, meter, report),
  };
}

/** The solutions u ≠ 0 of LCP (4) that are vertices of {u ≥ 0, Aᵀu ≤ e}. */
export function economyCatalogue(economy: PairingEconomy, meter: PivotMeter): Catalogue {
  const system = complementarySystem(economy, meter);
  const n = system.columns;
  const seen = new Set<string>();
  const solutions: { buying: bigint; left: bigint }[] = [];
  const degenerate: number[] = [];
  const neighbours: Set<number>[] = [];
  const equilibria: EconomyEquilibrium[] = [];

  function* record(vertex: Vertex): Steps<void> {
    const positive = positives(vertex);
    const bits = total(positive.map((variable) => 1n << BigInt(variable)));
    const [buying, left] = [BigInt.asUintN(n, bits), bits >> BigInt(n)];
    if ((buying & left) !== 0n || seen.has(positive.join())) return;
    const answer = yield* answerAt(economy, inOwnUnits(system, vertex), meter);
    if (!answer)
      throw new InputError("coefficients", "are so small that a utility is too large for a double");
    // Another exploration may have met it while this one was paused.
    if (seen.has(positive.join())) return;
    seen.add(positive.join());
    // Two solutions span a segment of solutions if their mixtures are complementary, so one is degenerate.
    const index = solutions.length;
    const others = positive.length < n ? range(index) : degenerate;
    const next = others.filter((k) => ((solutions[k].buying & left) | (solutions[k].left & buying)) === 0n);
    meter.add(100 * others.length);
    for (const k of next) neighbours[k].add(index);
    neighbours.push(new Set(next));
    if (positive.length < n) degenerate.push(index);
    solutions.push({ buying, left });
    const { classification, unboundedTraders } = answer.solution as MarketSolution;
    equilibria.push({ ...(answer.exact as EconomyEquilibrium), classification, unboundedTraders });
    yield meter.step();
  }

  return {
    polytopes: [system],
    equilibria,
    explore: (_, zero) => eachVertex(system, zero, meter, record),
    links: () => neighbours.map((next, k) => [k, ...next]),
    convexSets: (report) => maximalCliques(neighbours, meter, report),
  };
}
