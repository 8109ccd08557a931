// Markets with the structure of networks, clusters and industries.
import {
  type EconomyInput,
  type FisherInput,
  type Matrix,
  multiplyTransposed,
  type OptionValues,
} from "@equipath/model";
import { denseOf, sparseOf } from "./assembly.ts";
import { integerBelow, logNormal, uniform, vectorOf } from "./draws.ts";
import { filled, type Random } from "./matrices.ts";
import { inLayout, LAYOUT, type Recipe, recipe } from "./recipe.ts";

const LINKS_PER_FLOW = 10;
const LINK_CAPACITIES = [1, 10, 40, 100];
/** A typical task's cores, bytes of memory, bytes of disk, bits a second and GPUs. */
const TYPICAL_TASK = [1, 4e9, 1e11, 1e8, 1];
const GPU = 4;
const GOODS_PER_SPECIALIST = 20;

function fisher(coefficients: Matrix, budget: Random, supply: (good: number) => number): FisherInput {
  const budgets = { data: vectorOf(coefficients.rows, budget) };
  return { kind: "fisher", coefficients, budgets, supply: { data: vectorOf(coefficients.columns, supply) } };
}

/** A flow that draws a link twice uses it twice. */
function bandwidth(flows: number, random: Random): FisherInput {
  const links = Math.floor(flows / 2);
  const link = integerBelow(random, links);
  const routes = sparseOf(flows, links, LINKS_PER_FLOW * flows, (_, add) => {
    for (let k = 0; k < LINKS_PER_FLOW; k++) add(link(), 1);
  });
  return fisher(routes, uniform(random, 0.5, 2), uniform(random, 0.1, 1));
}

/** The links along rows come first, then those along columns. */
function backbone(flows: number, random: Random): FisherInput {
  const side = Math.floor(Math.sqrt(flows / 10));
  const ends = Int32Array.from({ length: 4 * flows }, integerBelow(random, side));
  let hops = 0;
  for (let k = 0; k < ends.length; k += 4)
    hops += 1 + Math.abs(ends[k] - ends[k + 2]) + Math.abs(ends[k + 1] - ends[k + 3]);
  const routes = sparseOf(flows, 2 * side * side, hops, (flow, add) => {
    const [fromRow, fromColumn, toRow, toColumn] = ends.subarray(4 * flow, 4 * flow + 4);
    for (let k = Math.min(fromColumn, toColumn); k <= Math.max(fromColumn, toColumn); k++)
      add(fromRow * side + k, 1);
    for (let k = Math.min(fromRow, toRow); k < Math.max(fromRow, toRow); k++)
      add((side + toColumn) * side + k, 1);
  });
  const grade = integerBelow(random, LINK_CAPACITIES.length);
  return fisher(routes, logNormal(random, 1), () => LINK_CAPACITIES[grade()]);
}

function cluster(tasks: number, random: Random): FisherInput {
  const sizes = vectorOf(tasks, logNormal(random, 1.5));
  const spread = logNormal(random, 1);
  const needs = denseOf(tasks, TYPICAL_TASK.length, (task, resource) =>
    resource === GPU && random() >= 0.1 ? 0 : sizes[task] * spread() * TYPICAL_TASK[resource],
  );
  const totals = multiplyTransposed(needs, new Float64Array(tasks).fill(1));
  const provision = uniform(random, 0.5, 2);
  // A small cluster may have no task that wants a GPU, and a supply must be positive.
  return fisher(needs, logNormal(random, 2), (resource) => (totals[resource] || 1) * provision());
}

function inputOutput(sectors: number, random: Random): EconomyInput {
  const coefficients = filled(sectors, sectors, () => 0);
  const weights = vectorOf(sectors, logNormal(random, 1.5));
  const amount = logNormal(random, 2.5);
  for (let i = 0; i < sectors; i++) {
    let [row, total]: [Float64Array, number] = [weights, 0];
    // Every sector needs something.
    while (total === 0) {
      row = weights.map((weight) => (random() < 0.4 ? weight * amount() : 0));
      total = row.reduce((sum, need) => sum + need);
    }
    coefficients.data.set(
      row.map((need) => need / total),
      i * sectors,
    );
  }
  return { kind: "leontief", coefficients };
}

function specialists(traders: number, random: Random, options: OptionValues): EconomyInput {
  const good = integerBelow(random, traders);
  const secondGoods = vectorOf(traders, good);
  const owned = sparseOf(traders, traders, 2 * traders, (i, add) => {
    add(i, 1);
    add(secondGoods[i], random());
  });
  const amount = logNormal(random, 1);
  const needs = sparseOf(traders, traders, GOODS_PER_SPECIALIST * traders, (i, add) => {
    const wanted = new Set<number>();
    while (wanted.size < GOODS_PER_SPECIALIST) {
      const j = good();
      if (j !== i && j !== secondGoods[i]) wanted.add(j);
    }
    for (const j of wanted) add(j, amount());
  });
  return { kind: "leontief", coefficients: inLayout(needs, options), endowments: inLayout(owned, options) };
}

export const MARKETS: readonly Recipe[] = [
  recipe("bandwidth", "Proportional fairness: n flows, each over about ten of n/2 links", 2, bandwidth),
  recipe(
    "backbone",
    "Proportional fairness on a square mesh: each flow goes along a row, then a column",
    10,
    backbone,
  ),
  recipe(
    "cluster",
    "Tasks that need CPU, memory, disk, network and sometimes a GPU, in raw units",
    1,
    cluster,
  ),
  recipe(
    "input-output",
    "Sectors that need each other's output, in amounts of very different size",
    1,
    inputOutput,
  ),
  {
    name: "specialists",
    description: "An exchange economy where each trader owns two goods and needs twenty others",
    options: { layout: LAYOUT },
    smallestSize: GOODS_PER_SPECIALIST + 2,
    build: specialists,
  },
];
