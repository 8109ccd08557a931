import type { Problem } from "@equipath/model";
import * as Plot from "@observablehq/plot";
import { figureOf } from "./figure.ts";
import { PALETTE, tickLabel } from "./panels.ts";
import { followedIn, type Kept, keep, quantitiesOf } from "./quantities.ts";

type Profile = readonly (readonly number[])[];

/** What the picture needs of a result of `qre`. */
export interface Branch {
  readonly points: readonly { readonly lambda: number; readonly profile: Profile }[];
  readonly limit?: { readonly profile: Profile };
}

/** A probability that is closer than this to an end of the branch looks the same. */
const VISIBLE = 0.005;
const PANEL_HEIGHT = 200;
const MOST_PANELS = 20;

const differs = (a: Profile, b: Profile): boolean =>
  a.some((mix, i) => mix.some((p, k) => Math.abs(p - b[i][k]) > VISIBLE));

/** The stretch along which something changes, with λ > 0 for the sake of a logarithmic axis. */
function visiblePart({ points, limit }: Branch): Branch["points"] {
  const moving = points.filter(({ lambda }) => lambda > 0);
  const first = moving.findIndex(({ profile }) => differs(profile, points[0].profile));
  const last = moving.findLastIndex(({ profile }) => !limit || differs(profile, limit.profile));
  return first < 0 ? moving : moving.slice(Math.max(first - 1, 0), Math.max(first, last) + 2);
}

/** Each player's probabilities along a branch of quantal response equilibria, with a rule at each `marked` λ. */
export function drawBranch(
  problem: Problem,
  branch: Branch,
  document: Document,
  marked: readonly number[] = [],
): SVGElement {
  const points = visiblePart(branch);
  const lambdas = points.map(({ lambda }) => lambda);
  const [least, most] = [
    lambdas.reduce((a, b) => Math.min(a, b), Infinity),
    lambdas.reduce((a, b) => Math.max(a, b), 0),
  ];
  const domain = [least, 1.2 * most];
  const kept = ({ profile }: { profile: Profile }): Kept[] =>
    profile.map((mix) => keep(Float64Array.from(mix)));
  const quantities = quantitiesOf(followedIn(problem), points.map(kept), branch.limit && kept(branch.limit));
  const heading = "The principal branch of logit quantal response equilibria";
  return figureOf(document, { title: problem.title, heading, label: heading }, (sheet) => {
    if (quantities.length === 0) sheet.write("This run has no branch to draw.");
    for (const { label, count, series } of quantities.slice(0, MOST_PANELS)) {
      const cut = count > series.length ? ` (the ${series.length} of ${count} that end largest)` : "";
      sheet.write(label + cut, 12, 600);
      sheet.legend(series.map(({ name }, k) => ({ name, colour: PALETTE[k] })));
      const chart = Plot.plot({
        document,
        width: sheet.innerWidth,
        height: PANEL_HEIGHT,
        marginTop: 10,
        marginBottom: 40,
        x: {
          type: "log",
          domain,
          label: "λ",
          labelAnchor: "center",
          labelArrow: false,
          ticks: 6,
          tickFormat: tickLabel,
        },
        y: { domain: [0, 1], ticks: 4, grid: true, tickSize: 0 },
        marks: [
          Plot.ruleX(
            marked.filter((lambda) => lambda >= least && lambda <= most),
            { strokeDasharray: "4 4", strokeOpacity: 0.5 },
          ),
          series.map(({ values, answer }, k) => [
            Plot.line(lambdas, { x: lambdas, y: values, stroke: PALETTE[k], strokeWidth: 1.5 }),
            answer === undefined ? null : Plot.dot([answer], { x: domain[1], y: answer, fill: PALETTE[k] }),
          ]),
        ],
      });
      sheet.chart(chart, PANEL_HEIGHT);
    }
    if (quantities.length > MOST_PANELS)
      sheet.write(`The first ${MOST_PANELS} of ${quantities.length} players.`);
    if (branch.limit && quantities.length > 0) sheet.write("The dots mark the limit, a Nash equilibrium.");
  });
}
