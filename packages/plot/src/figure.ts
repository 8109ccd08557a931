import * as Plot from "@observablehq/plot";
import { endOf, panelsOf, tickLabel } from "./panels.ts";
import type { Path } from "./path.ts";
import { Sheet } from "./sheet.ts";

export interface DrawSettings {
  /** The page's document, or in Node one from linkedom. */
  readonly document: Document;
  /** In pixels. */
  readonly width: number;
  /** The place in `path.points` to mark. */
  readonly cursor?: number;
}

const FIGURE_WIDTH = 820;
const FIGURE_MARGIN = 20;
const AXIS_HEIGHT = 40;

function stepNoun(solver: string): string {
  return solver === "interior-point" || solver === "active-set" ? "step" : "pivot";
}

function describe({ solver, points, turningPoints }: Path): string {
  const last = points.at(-1);
  if (!last) return "no steps";
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  if (last.t === undefined) return counted(last.step, stepNoun(solver));
  return `${counted(last.step, "step")}, ${counted(turningPoints, "turning point")}`;
}

function drawPanels(sheet: Sheet, path: Path, document: Document, cursor?: number): void {
  const { points } = path;
  const at = cursor === undefined ? undefined : points[cursor];
  const panels = panelsOf(path, at);
  if (panels.length === 0) sheet.write("This run has no path to draw.");
  const isHomotopy = points[0]?.t !== undefined;
  const restarts = isHomotopy ? points.filter(({ leg }, k) => (points[k + 1]?.leg ?? leg) !== leg) : [];
  const width = sheet.innerWidth;
  const end = endOf(path);
  const xAxis = Plot.axisX({
    label: isHomotopy
      ? `arc length${restarts.length > 0 ? " (dashes mark restarts)" : ""}`
      : `${stepNoun(path.solver)}s`,
    labelAnchor: "center",
    labelArrow: false,
    ticks: isHomotopy ? Math.max(3, width / 100) : Math.min(Math.max(3, width / 100), end),
    tickFormat: tickLabel,
  });
  for (const [k, { title, legend, height, y, marks }] of panels.entries()) {
    const isLast = k === panels.length - 1;
    const marginBottom = isLast ? AXIS_HEIGHT : 20;
    sheet.write(title, 12, 600);
    sheet.legend(legend);
    const chart = Plot.plot({
      document,
      width,
      height: height + marginBottom,
      marginTop: 10,
      marginRight: 12,
      marginBottom,
      marginLeft: 62,
      x: { domain: [0, end], axis: null },
      y: { ...y, label: null, grid: true, tickSize: 0 },
      marks: [
        isLast ? xAxis : null,
        Plot.frame({ anchor: "bottom", strokeOpacity: 0.4 }),
        Plot.ruleX(restarts, { x: "x", strokeDasharray: "4 4", strokeOpacity: 0.5 }),
        at && Plot.ruleX([at.x], { strokeOpacity: 0.45, className: "cursor" }),
        marks,
      ],
    });
    sheet.chart(chart, height + marginBottom);
  }
}

/** The path for a page: it takes the colour of the text around it, and has no background. */
export function drawPath(path: Path, { document, width, cursor }: DrawSettings): SVGElement {
  const sheet = new Sheet(document, width, 0);
  drawPanels(sheet, path, document, cursor);
  return sheet.finish({ "aria-label": `The path: ${describe(path)}` });
}

/** A picture for a file of its own: with a heading, and dark on white wherever it is shown. */
export function figureOf(
  document: Document,
  { title, heading, label }: { title?: string; heading: string; label: string },
  draw: (sheet: Sheet) => void,
): SVGElement {
  const sheet = new Sheet(document, FIGURE_WIDTH, FIGURE_MARGIN);
  sheet.add("rect", { width: "100%", height: "100%", rx: 8, fill: "#fff" });
  if (title) sheet.write(title, 16, 600);
  sheet.write(heading, title ? 13 : 16, title ? 400 : 600);
  sheet.skip(10);
  draw(sheet);
  return sheet.finish({ xmlns: "http://www.w3.org/2000/svg", color: "#22272e", "aria-label": label });
}

/** The path for a file of its own. */
export function drawFigure(path: Path, document: Document): SVGElement {
  const [heading, label] = [`The path (${path.solver}): ${describe(path)}`, `The path: ${describe(path)}`];
  return figureOf(document, { title: path.title, heading, label }, (sheet) =>
    drawPanels(sheet, path, document),
  );
}
