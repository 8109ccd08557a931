import { printable } from "@equipath/formats";
import * as Plot from "@observablehq/plot";
import { max, min } from "d3-array";
import { parseHTML } from "linkedom";
import type { Run } from "../record.ts";
import type { Figure } from "./figures.ts";
import { instanceOf, isAnswered, isAttempted, split, timeOf } from "./statistics.ts";
import { digits, duration } from "./text.ts";

/** Mid tones, which stand out from a white page and from a black one. */
const INK = "#768390";
const COLOURS = ["#3b82f6", "#e0760b", "#16a34a", "#d946a8", "#9d6bf0", "#0e9fb3", "#e5484d", "#a08c14"];
const WIDTH = 800;
const PANEL_HEIGHT = 220;
const PANELS_ACROSS = 2;
const LEGEND_ACROSS = 4;
const LEGEND_LINE = 18;
const BAR_LINE = 22;

interface Datum {
  panel: string;
  solver: string;
  x: number;
  y: number;
}

const distinct = <T>(values: T[]): T[] => [...new Set(values)];

function toFile(svg: Element): string {
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("color", INK);
  svg.setAttribute("font-size", "12");
  return `${svg.outerHTML}\n`;
}

/** Plot's own legend is HTML, which an SVG file cannot hold, so ours is made of text marks. */
function draw<D extends Datum>(
  title: string,
  data: D[],
  scales: Plot.PlotOptions,
  marks: (channels: Plot.LineOptions & Plot.DotOptions) => Plot.Markish[],
): string {
  const [panels, solvers] = [distinct(data.map((d) => d.panel)), distinct(data.map((d) => d.solver))];
  const fx = ({ panel }: { panel: string }): number => panels.indexOf(panel) % PANELS_ACROSS;
  const fy = ({ panel }: { panel: string }): number => Math.floor(panels.indexOf(panel) / PANELS_ACROSS);
  const marginTop = 50 + LEGEND_LINE * Math.ceil(solvers.length / LEGEND_ACROSS);
  const corner = { fx: [0], fy: [0], frameAnchor: "top-left" } as const;
  const legend = solvers.map((solver, k) =>
    Plot.text([`● ${printable(solver)}`], {
      ...corner,
      fill: COLOURS[k % COLOURS.length],
      fontWeight: "bold",
      dx: 170 * (k % LEGEND_ACROSS),
      dy: 28 - marginTop + LEGEND_LINE * Math.floor(k / LEGEND_ACROSS),
    }),
  );
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    ariaLabel: title,
    width: WIDTH,
    height: marginTop + 45 + PANEL_HEIGHT * Math.ceil(panels.length / PANELS_ACROSS),
    marginTop,
    marginLeft: 60,
    marginRight: 25,
    marginBottom: 45,
    grid: true,
    fx: { axis: null, padding: 0.08 },
    fy: { axis: null, padding: 0.15 },
    color: { domain: solvers, range: COLOURS },
    ...scales,
    marks: [
      Plot.text([title], { ...corner, dy: 6 - marginTop, fontSize: 14, fontWeight: "bold" }),
      ...legend,
      Plot.text(
        panels.map((panel) => ({ panel })),
        {
          fx,
          fy,
          text: (d: { panel: string }) => printable(d.panel),
          frameAnchor: "top-left",
          dy: -16,
          fontWeight: "bold",
        },
      ),
      ...marks({ x: "x", y: "y", stroke: "solver", fx, fy }),
    ],
  });
  return toFile(svg);
}

function timeChart(runs: Run[]): string | undefined {
  const families = split(runs, (run) => `${run.group} ${run.problem}`).filter(
    (family) => distinct(family.map((run) => run.size)).length > 1,
  );
  const namesGroups = distinct(families.map(([run]) => run.group)).length > 1;
  const data = families
    .flatMap((family) => split(family, (run) => `${run.solver} ${run.size}`))
    .map((cell) => {
      const [{ group, problem, solver, size = 0 }] = cell;
      const { value, bound } = timeOf(cell);
      return { panel: namesGroups ? `${group}: ${problem}` : problem, solver, x: size, y: value, bound };
    });
  if (data.length === 0) return undefined;
  const scales: Plot.PlotOptions = {
    x: {
      type: "log",
      label: "n",
      labelAnchor: "center",
      labelArrow: false,
      ticks: 5,
      tickFormat: digits,
      inset: 8,
    },
    y: { type: "log", label: null, ticks: decades(data.map(({ y }) => y)), tickFormat: duration, nice: true },
  };
  const symbol = ({ bound }: { bound: string }): string => (bound ? "triangle" : "circle");
  return draw("Mean time to an answer; a triangle is a lower bound", data, scales, (channels) => [
    Plot.line(data, { ...channels, sort: "x" }),
    Plot.dot(data, { ...channels, fill: "solver", symbol }),
  ]);
}

/** The powers of ten that span the values. */
function decades(values: number[]): number[] {
  const [low, high] = [Math.floor(Math.log10(min(values) ?? 1)), Math.ceil(Math.log10(max(values) ?? 1))];
  return Array.from({ length: high - low + 1 }, (_, k) => 10 ** (low + k));
}

/** Dolan and Moré's profile: the share of instances answered within a factor of the fastest solver. */
function profileChart(runs: Run[]): string | undefined {
  const contests = split(runs, (run) => run.group).filter(
    (group) => split(group, (run) => run.solver).length > 1,
  );
  const curves = contests.flatMap((group) => {
    const instances = split(group, instanceOf);
    const best = new Map(
      instances.map((all) => [instanceOf(all[0]), min(all.filter(isAnswered), (r) => r.seconds)]),
    );
    return split(group, (run) => run.solver).map((own) => ({
      label: { panel: own[0].group, solver: own[0].solver },
      count: instances.length,
      factors: own
        .filter(isAnswered)
        .map((run) => run.seconds / (best.get(instanceOf(run)) ?? run.seconds))
        .sort((a, b) => a - b),
    }));
  });
  if (curves.length === 0) return undefined;
  const ticks = decades([1, 2, ...curves.flatMap(({ factors }) => factors)]);
  const data = curves.flatMap(({ label, count, factors }) =>
    [1, ...factors, Math.max(...ticks)].map((x, k) => ({
      ...label,
      x,
      y: Math.min(k, factors.length) / count,
    })),
  );
  const scales: Plot.PlotOptions = {
    x: { type: "log", label: null, ticks, tickFormat: (x) => `${digits(x)}×`, inset: 8 },
    y: { label: null, domain: [0, 1], ticks: 5, tickFormat: "%" },
  };
  return draw(
    "Share of instances answered within a factor of the fastest solver",
    data,
    scales,
    (channels) => [Plot.line(data, { ...channels, curve: "step-after", strokeWidth: 2 })],
  );
}

/** A bar for each speed-up, which runs left from 1× where a peer wins. */
export function speedupChart(figures: readonly Figure[]): string {
  const data = figures.map(({ part, label, value, result, contest }, row) => ({
    row,
    value,
    name: printable(part ?? label),
    note: printable(`${result}  ${contest?.rivals.replace(/ or .*/, " or another") ?? ""}`),
    colour: COLOURS[value < 1 ? 1 : 0],
  }));
  const ticks = decades([1, 10, ...data.map(({ value }) => value)]);
  return toFile(
    Plot.plot({
      document: parseHTML("<html></html>").document,
      ariaLabel: "Speed-up over the quickest peer",
      width: WIDTH,
      height: 50 + BAR_LINE * data.length,
      marginTop: 5,
      marginLeft: 270,
      marginRight: 260,
      marginBottom: 45,
      x: {
        type: "log",
        domain: [ticks[0], ticks[ticks.length - 1]],
        ticks,
        tickFormat: (x) => `${digits(x)}×`,
        grid: true,
        label: "Speed-up over the quickest peer",
        labelAnchor: "center",
        labelArrow: false,
      },
      y: { type: "band", label: null, tickSize: 0, tickFormat: (row: number) => data[row].name },
      color: { type: "identity" },
      marks: [
        Plot.barX(data, { x1: 1, x2: "value", y: "row", fill: "colour", insetTop: 2, insetBottom: 2 }),
        Plot.ruleX([1]),
        Plot.text(data, { y: "row", text: "note", frameAnchor: "right", textAnchor: "start", dx: 10 }),
      ],
    }),
  );
}

interface Chart {
  name: string;
  /** Undefined if the runs have nothing to show: one size, or one solver. */
  svg: string | undefined;
}

export function chartsOf(runs: Run[]): Chart[] {
  const attempted = runs.filter(isAttempted);
  return [
    { name: "time", svg: timeChart(attempted) },
    { name: "profile", svg: profileChart(attempted) },
  ];
}
