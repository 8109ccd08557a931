// A tree runs from left to right, so that its labels lie level and a large one grows down the page.

import { group, max, pairs } from "d3-array";
import type { DrawnNode, TreeDrawing } from "../../pictures.ts";

const ROW = 36;
/** An edge slants for this far, and then runs level under its label. */
export const SLANT = 34;
/** A generous width of one character. */
const CHARACTER = 7;
const MARGIN = 20;
/** Lines that pass more nodes than this would run together. */
const MOST_PASSED = 2;

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** By node. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Neighbours within an information set. The line between them bows to pass other nodes. */
  readonly links: readonly {
    readonly from: number;
    readonly to: number;
    readonly bow: number;
    readonly isFar: boolean;
  }[];
}

/** Room is kept for a probability before it is known, so that the answer moves nothing. */
function widthBefore({ action, probability, label, isCut }: DrawnNode): number {
  if (isCut) return SLANT;
  const edge = action ? action.length + 2 + Math.max(5, probability?.text.length ?? 0) : 0;
  return (action ? SLANT : 0) + CHARACTER * Math.max(edge, label.length) + 14;
}

function widthAfter({ payoffs, label, isCut }: DrawnNode): number {
  return MARGIN + (CHARACTER + 1) * (isCut ? label : (payoffs?.join(", ") ?? "")).length;
}

export function layOut({ nodes }: TreeDrawing): Layout {
  const places = [...nodes.keys()];
  const columns: number[] = [];
  for (const [depth, level] of group(nodes, (node) => node.depth))
    columns[depth] = (columns[depth - 1] ?? 0) + (max(level, widthBefore) ?? 0);
  // The payoffs stand in one column, where no information set crosses them.
  const x = nodes.map(({ depth, isCut, payoffs }) =>
    isCut ? columns[depth - 1] + SLANT : columns[payoffs ? columns.length - 1 : depth],
  );

  const children = group(places, (k) => nodes[k].parent);
  const leaves = places.filter((k) => !children.has(k));
  const y: number[] = [];
  for (const [row, leaf] of leaves.entries()) y[leaf] = MARGIN + ROW * row;
  for (const k of places.toReversed()) {
    const own = children.get(k);
    if (own) y[k] = (y[own[0]] + y[own[own.length - 1]]) / 2;
  }

  const sets = group(
    places.filter((k) => nodes[k].move),
    (k) => nodes[k].move?.set,
  );
  const links = [...sets.values()].flatMap((members) =>
    pairs(members, (from, to) => {
      const passed = places.slice(from + 1, to).filter((k) => x[k] === x[from]).length;
      const bow = x[from] === x[to] && passed > 0 ? Math.min(30 + 8 * passed, 70) : 0;
      return { from, to, bow, isFar: passed > MOST_PASSED };
    }),
  );
  const width = max(nodes, (node, k) => x[k] + widthAfter(node)) ?? 0;
  return { width, height: 2 * MARGIN + ROW * (leaves.length - 1), x, y, links };
}
