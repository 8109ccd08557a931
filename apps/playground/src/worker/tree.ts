import {
  CHANCE,
  type Entry,
  exactEntry,
  type FlatTree,
  formatRational,
  NONE,
  overCommonDenominator,
  rational,
  rationalToNumber,
  type Tree,
  type TreeSolution,
  toRational,
} from "@equipath/model";
import type { Amount, DrawnNode, TreeDrawing } from "../pictures.ts";
import { amountOf, count, nameOf, shortened } from "../text.ts";

/** A tree of up to this many nodes is drawn whole. */
const MOST_WHOLE = 130;
/** Of a larger one, about this many nodes from the top, and this many actions of each. */
const MOST_OF_PART = 60;
const MOST_ACTIONS = 6;
const LONGEST_NAME = 18;

/** For each node, the place after its last descendant. */
function subtreeEnds({ depth }: FlatTree): Int32Array {
  const ends = new Int32Array(depth.length);
  for (let node = depth.length - 1; node >= 0; node--) {
    let end = node + 1;
    while (depth[end] > depth[node]) end = ends[end];
    ends[node] = end;
  }
  return ends;
}

/** The children that are drawn, by node, level by level while there is room. */
function drawnChildren(ends: Int32Array): Map<number, number[]> {
  const isWhole = ends.length <= MOST_WHOLE;
  const children = new Map<number, number[]>();
  const queue = [0];
  for (const node of queue) {
    if (!isWhole && queue.length >= MOST_OF_PART) break;
    const own: number[] = [];
    for (
      let child = node + 1;
      child < ends[node] && (isWhole || own.length < MOST_ACTIONS);
      child = ends[child]
    )
      own.push(child);
    children.set(node, own);
    queue.push(...own);
  }
  return children;
}

/** The sum, as a fraction if any entry is one. */
function total(entries: readonly Entry[]): Amount {
  const { numerators, denominator } = overCommonDenominator(entries.map((entry) => toRational(entry)));
  const sum = rational(
    numerators.reduce((all, part) => all + part, 0n),
    denominator,
  );
  const value = rationalToNumber(sum);
  return amountOf(
    value,
    entries.some((entry) => `${entry}`.includes("/")) ? formatRational(sum) : `${value}`,
  );
}

export function drawTree(tree: Tree, solution?: TreeSolution, exact?: TreeSolution<string>): TreeDrawing {
  const {
    depth,
    actionInto,
    setAt,
    outcomeAt,
    owner,
    firstAction,
    setsOf,
    setNames,
    actionNames,
    chance,
    payoffs,
  } = tree.nodes;
  const players = setsOf.map((_, player) => shortened(nameOf(tree.players, player, "Player"), LONGEST_NAME));
  const ends = subtreeEnds(tree.nodes);
  const children = drawnChildren(ends);
  const placeOf = (set: number): number => setsOf[owner[set]].indexOf(set);

  const moverAt = (set: number): string => {
    if (owner[set] === CHANCE) return "Chance";
    if (setsOf[owner[set]].length === 1) return players[owner[set]];
    return `${players[owner[set]]} · ${shortened(setNames[set] || `set ${placeOf(set) + 1}`, LONGEST_NAME)}`;
  };
  const edgeInto = (node: number, set: number): Pick<DrawnNode, "action" | "probability"> => {
    const [id, player] = [actionInto[node], owner[set]];
    const k = id - firstAction[set];
    const action = shortened(actionNames[id] || `action ${k + 1}`, LONGEST_NAME);
    if (player === CHANCE) return { action, probability: total([exactEntry(chance, id)]) };
    const place = placeOf(set);
    return {
      action,
      probability:
        solution && amountOf(solution.behavior[player][place][k], exact?.behavior[player][place][k]),
    };
  };

  const nodes: DrawnNode[] = [];
  const add = (
    node: number,
    edge: Pick<DrawnNode, "parent" | "action" | "probability">,
    before: number[],
  ): void => {
    const [place, set] = [nodes.length, setAt[node]];
    const outcomes = outcomeAt[node] === NONE ? before : [...before, outcomeAt[node]];
    const base = { ...edge, depth: depth[node], isCut: false };
    if (set === NONE) {
      const paid = players.map(
        (_, player) => total(outcomes.map((k) => exactEntry(payoffs, k * players.length + player))).text,
      );
      nodes.push({ ...base, label: "", payoffs: paid });
      return;
    }
    const own = children.get(node) ?? [];
    nodes.push({
      ...base,
      label: moverAt(set),
      move: owner[set] === CHANCE ? undefined : { player: owner[set], set },
    });
    for (const child of own) add(child, { parent: place, ...edgeInto(child, set) }, outcomes);
    const hidden = ends[node] - (own.length > 0 ? ends[own[own.length - 1]] : node + 1);
    const label = `… ${count(hidden, "more node")}`;
    if (hidden > 0) nodes.push({ parent: place, depth: depth[node] + 1, action: "", label, isCut: true });
  };
  add(0, { action: "" }, []);
  return { players, nodes };
}
