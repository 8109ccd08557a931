import * as Plot from "@observablehq/plot";
import type { Path, PathPoint, Quantity } from "./path.ts";

/** Middle tones, which show on white and on near-black alike. */
const LINE = "#3f7fc4";
const TURN = "#dd6b2f";
export const PALETTE: readonly string[] = [
  "#3f7fc4",
  "#d9932b",
  "#2f9e7a",
  "#d1566b",
  "#8c6fd0",
  "#3fb0c9",
  "#a3795a",
  "#8b9a3a",
];
/** The folds get a panel of their own when they fill less than this share of the first one's height. */
const FLAT_FOLDS = 0.3;
/** Folds within less than this share of the width would be only an upright line in that panel. */
const SHORT_FOLDS = 0.05;
/** With more turning points than this, their dots shrink. */
const MANY_TURNS = 80;
/** The nines of the largest double below 1. */
const MOST_NINES = 16;

/** One chart of the picture, before it is given a width. */
export interface Panel {
  readonly title: string;
  readonly legend: readonly { readonly name: string; readonly colour: string }[];
  readonly height: number;
  readonly y: Plot.ScaleOptions;
  readonly marks: Plot.Markish[];
}

/** The room to the right of the last point, where the answer or the ray is drawn. */
export function endOf({ points, raySlope }: Path): number {
  return (points.at(-1)?.x || 1) * (raySlope === undefined ? 1.025 : 1.6);
}

/** How many nines t has: 0.99 has two. The folds and the tail both lie close to 1, and this spreads them out. */
function nines(t = 0): number {
  return Math.min(-Math.log10(1 - t), MOST_NINES);
}

function ninesLabel(count: number): string {
  if (count === nines(0.5)) return "0.5";
  return count > 4 ? `1 − 1e-${count}` : (1 - 10 ** -count).toFixed(count);
}

export function tickLabel(value: number): string {
  const rounded = Number(value.toPrecision(12));
  const size = Math.abs(rounded);
  return size >= 1e7 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

function extent(values: number[]): [number, number] {
  return [Math.min(...values), Math.max(...values)];
}

function curve(
  points: readonly PathPoint[],
  y: (point: PathPoint) => number,
  at?: PathPoint,
): Plot.Markish[] {
  const turns = points.flatMap((point) => Array<PathPoint>(point.turns).fill(point));
  const isCrowded = turns.length > MANY_TURNS;
  return [
    Plot.line(points, { x: "x", y, z: "leg", stroke: LINE, strokeWidth: isCrowded ? 1 : 1.6, clip: true }),
    Plot.dot(turns, { x: "x", y, fill: TURN, r: isCrowded ? 1.6 : 2.8, className: "turning-points" }),
    at && Plot.dot([at], { x: "x", y, stroke: "currentColor", r: 5, clip: true }),
  ];
}

function homotopyPanels({ points, turningPoints }: Path, at?: PathPoint): Panel[] {
  const top = Math.max(1, Math.ceil(extent(points.map(({ t }) => nines(t)))[1]));
  const ticks = Array.from({ length: top + 1 }, (_, k) => k).filter((k) => k % Math.ceil(top / 6) === 0);
  const name = `${turningPoints} turning point${turningPoints === 1 ? "" : "s"}`;
  const start = { ...points[0], x: 0, t: 0, turns: 0 };
  const whole: Panel = {
    title: "t, on a scale that stretches near 1",
    legend: turningPoints > 0 ? [{ name, colour: TURN }] : [],
    height: 190,
    y: { domain: [0, top], ticks: top > 2 ? ticks : [...ticks, nines(0.5)], tickFormat: ninesLabel },
    marks: curve([start, ...points], ({ t }) => nines(t), at),
  };
  const turns = points.filter((point) => point.turns);
  const [low, high] = extent(turns.map(({ t = 0 }) => t));
  const [left, right] = extent(turns.map(({ x }) => x));
  const isSpread = high > low && right - left > SHORT_FOLDS * points[points.length - 1].x;
  if (!isSpread || nines(high) - nines(low) > FLAT_FOLDS * top) return [whole];
  const margin = (high - low) / 8;
  const folds: Panel = {
    title: "t where the path turns back, enlarged",
    legend: [],
    height: 170,
    y: { domain: [low - margin, Math.min(high + margin, 1)], ticks: 4 },
    marks: curve([start, ...points], ({ t = 0 }) => t, at),
  };
  return [whole, folds];
}

function lemkePanel(path: Path, at?: PathPoint): Panel {
  const { points, raySlope } = path;
  const y = ({ z0 = 0 }: PathPoint): number => z0;
  const highest = extent(points.map(y))[1] || 1;
  const last = points[points.length - 1];
  // A ray has no length, so only whether it rises is drawn.
  const tip = y(last) + (raySlope ? highest / 2 : 0);
  const ray = { x1: last.x, y1: y(last), x2: endOf(path), y2: tip, stroke: TURN, className: "ray" };
  return {
    title: "z0, which must fall to 0",
    legend: raySlope === undefined ? [] : [{ name: "the ray", colour: TURN }],
    height: 190,
    y: { domain: [0, 1.1 * Math.max(highest, tip)], ticks: 4, tickFormat: tickLabel },
    marks: [
      curve(points, y, at),
      points.length <= MANY_TURNS && Plot.dot(points, { x: "x", y, fill: LINE, r: 2.8 }),
      raySlope !== undefined && Plot.arrow([last], ray),
    ].filter((mark) => mark !== false),
  };
}

function quantityPanel(path: Path, { label, count, series }: Quantity): Panel {
  const { points } = path;
  const last = points.length - 1;
  const end = endOf(path);
  const marks = series.flatMap(({ values, answer }, k) => {
    const colour = PALETTE[k];
    const line = Plot.line(points, { x: "x", y: values, z: "leg", stroke: colour, strokeWidth: 1.3 });
    if (answer === undefined) return [line];
    const jump = { x1: points[last].x, y1: values[last], x2: end, y2: answer, strokeDasharray: "1 3" };
    return [
      line,
      Plot.link([answer], { ...jump, stroke: colour }),
      Plot.dot([answer], { x: end, y: answer, fill: colour, r: 3 }),
    ];
  });
  return {
    title: count > series.length ? `${label} (the ${series.length} of ${count} that end largest)` : label,
    legend: series.map(({ name }, k) => ({ name, colour: PALETTE[k] })),
    height: path.quantities.length > 1 ? 130 : 170,
    y: { zero: true, nice: true, ticks: 4, tickFormat: tickLabel },
    marks,
  };
}

/** The charts of a path, from top to bottom. `at` is the point to ring. */
export function panelsOf(path: Path, at?: PathPoint): Panel[] {
  const [first] = path.points;
  if (!first) return [];
  return [
    ...(first.t === undefined ? [] : homotopyPanels(path, at)),
    ...(first.z0 === undefined ? [] : [lemkePanel(path, at)]),
    ...path.quantities.map((quantity) => quantityPanel(path, quantity)),
  ];
}
