import { isSparse, type Problem } from "@equipath/model";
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

/** One line for people, such as `3 × 2 game, from a text table, without names`. */
export function summarize(problem: Problem, formats: readonly Format[], as?: Kind): string {
  const origin = (formats.length > 2 ? [...new Set(formats)] : formats)
    .map((format) => ORIGINS[format])
    .join(" and ");
  if (problem.kind === "lcp") {
    const bounds = (["lower", "upper"] as const).filter((side) => problem[side]).join(" and ");
    return `${problem.M.rows} × ${problem.M.rows} LCP${bounds && ` with ${bounds} bounds`}, from ${origin}`;
  }
  if (problem.kind === "extensive") {
    const { playerCount, depth, setsOf } = problem.nodes;
    const sets = counted(
      setsOf.reduce((total, { length }) => total + length, 0),
      "information set",
    );
    return `game tree of ${counted(playerCount, "player")}, ${counted(depth.length, "node")} and ${sets}, from ${origin}`;
  }
  if (problem.kind === "bimatrix") {
    const { rows, columns } = problem.rowPayoffs;
    const names = describeNames(problem.rowStrategies, problem.columnStrategies);
    return `${rows} × ${columns} ${as === "zero-sum" || as === "symmetric" ? `${as} ` : ""}game, from ${origin}, ${names}`;
  }
  if (problem.kind === "strategic") {
    const { shape } = problem.payoffs[0];
    const names = problem.players || problem.strategies ? "with names" : "without names";
    return `${shape.join(" × ")} game of ${counted(shape.length, "player")}, from ${origin}, ${names}`;
  }
  const { coefficients } = problem;
  const economy = problem.kind === "leontief" && problem.endowments ? "economy with endowments" : "economy";
  const market = problem.kind === "fisher" && problem.caps ? "Fisher market with caps" : "Fisher market";
  const kind = `${isSparse(coefficients) ? "sparse " : ""}${problem.kind === "fisher" ? market : economy}`;
  const names = describeNames(problem.traders, problem.goods);
  return `${coefficients.rows} × ${coefficients.columns} ${kind} (traders × goods), from ${origin}, ${names}`;
}
