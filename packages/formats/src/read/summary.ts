import { isSparse, type Market, type Problem } from "@equipath/model";
import type { ByKind } from "@equipath/model/internal";
import { kindOf } from "@equipath/model/internal";
import type { Format, Kind } from "../options.ts";
import { counted } from "../text.ts";

const ORIGINS: Record<Format, string> = {
  json: "JSON",
  csv: "a text table",
  xlsx: "an Excel workbook",
  nfg: "a Gambit file",
  efg: "a Gambit file",
  lrs: "an lrsnash file",
  npy: "a NumPy array",
  mtx: "a Matrix Market file",
  npz: "a NumPy archive",
  gamut: "a GAMUT file",
  gam: "a GameTracer file",
  siconos: "a Siconos file",
};

function describeNames(rows: unknown, columns: unknown): string {
  if (rows && columns) return "with names on rows and columns";
  if (rows || columns) return `with names on ${rows ? "rows" : "columns"}`;
  return "without names";
}

/** What the problem is, and then whether names were found where a table could have held them. */
type Summary = readonly [what: string, names?: string];

function marketSummary({ coefficients, traders, goods }: Market, noun: string): Summary {
  const shape = `${coefficients.rows} × ${coefficients.columns}${isSparse(coefficients) ? " sparse" : ""}`;
  return [`${shape} ${noun} (traders × goods)`, describeNames(traders, goods)];
}

const SUMMARIES: ByKind<Summary, [as?: Kind]> = {
  lcp(lcp) {
    const bounds = (["lower", "upper"] as const).filter((side) => lcp[side]).join(" and ");
    return [`${lcp.M.rows} × ${lcp.M.rows} LCP${bounds && ` with ${bounds} bounds`}`];
  },
  extensive({ nodes: { playerCount, depth, setsOf } }) {
    const sets = setsOf.reduce((total, { length }) => total + length, 0);
    return [
      `game tree of ${counted(playerCount, "player")}, ${counted(depth.length, "node")} and ${counted(sets, "information set")}`,
    ];
  },
  bimatrix: ({ rowPayoffs: { rows, columns }, rowStrategies, columnStrategies }, as) => [
    `${rows} × ${columns} ${as === "zero-sum" || as === "symmetric" ? `${as} ` : ""}game`,
    describeNames(rowStrategies, columnStrategies),
  ],
  strategic: ({ payoffs: [{ shape }], players, strategies }) => [
    `${shape.join(" × ")} game of ${counted(shape.length, "player")}`,
    players || strategies ? "with names" : "without names",
  ],
  leontief: (economy) => marketSummary(economy, economy.endowments ? "economy with endowments" : "economy"),
  fisher: (market) => marketSummary(market, kindOf(market).noun(market)[0]),
};

/** One line for people, such as `3 × 2 game, from a text table, without names`. */
export function summarize(problem: Problem, formats: readonly Format[], as?: Kind): string {
  const origin = (formats.length > 2 ? [...new Set(formats)] : formats)
    .map((format) => ORIGINS[format])
    .join(" and ");
  const { noun, size } = kindOf(problem);
  const [what, names] = SUMMARIES[problem.kind]?.(problem as never, as) ?? [
    `${noun(problem)[0]} of ${counted(Math.round(size(problem).order), "unknown")}`,
  ];
  return `${what}, from ${origin}${names ? `, ${names}` : ""}`;
}
