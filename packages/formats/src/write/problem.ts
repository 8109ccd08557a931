import {
  type DenseMatrix,
  exactEntry,
  formatRational,
  type Game,
  gameToStrategic,
  InputError,
  isSparse,
  type Matrix,
  type Problem,
  type ProblemInput,
  parseProblem,
  plainNodes,
  quote,
  type SparseMatrix,
  type StrategicGame,
  storedForm,
  strategicForm,
  type Tree,
  toPlainProblem,
  toRational,
} from "@equipath/model";
import type { OfKind } from "@equipath/model/internal";
import { kindOf } from "@equipath/model/internal";
import { FILE_LIMITS } from "../limits.ts";
import { writeCsv } from "./csv.ts";
import { writeEfg } from "./efg.ts";
import { writeNfg } from "./gambit.ts";
import { LazyList, writeJson } from "./json.ts";
import { rowsOf } from "./numbers.ts";
import { economyRows, fisherRows, gameRows, lcpRows, profileRows } from "./table.ts";

export type ProblemFormat = "json" | "csv" | "nfg" | "lrs" | "efg";

/** lrsnash silently truncates decimals, so every payoff is written as a fraction. */
function writeLrs({ rowPayoffs, columnPayoffs }: Game): string {
  const block = (payoffs: DenseMatrix): string =>
    rowsOf(payoffs)
      .map((row) => `${row.map((entry) => formatRational(toRational(entry))).join(" ")}\n`)
      .join("");
  return `${rowPayoffs.rows} ${rowPayoffs.columns}\n\n${block(rowPayoffs)}\n${block(columnPayoffs)}`;
}

/** Whether a table of all its cells would be too large to read back. */
const isHuge = ({ rows, columns }: Matrix): boolean => rows * columns >= FILE_LIMITS.tableCells;

/** The problem's matrices that are sparse, or huge and mostly zeros, in sparse form. */
function sparseMatrices(problem: Problem): [string, SparseMatrix][] {
  return Object.entries(problem).flatMap(([field, value]): [string, SparseMatrix][] => {
    if (!value?.rows) return [];
    const matrix: Matrix = isHuge(value) ? storedForm(value) : value;
    return isSparse(matrix) ? [[field, matrix]] : [];
  });
}

function* entriesOf(matrix: SparseMatrix): Generator<unknown> {
  const { rows, rowStart, columnIndex, data } = matrix;
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (data[k] !== 0) yield [i, columnIndex[k], exactEntry(matrix, k)];
  }
}

/** A line for each strategy of the first player. With one for each innermost list, indents would fill the file. */
function writeStrategicJson(game: StrategicGame): string {
  const { length } = game.payoffs;
  if (length + 2 > FILE_LIMITS.depth)
    throw new InputError(
      "format json",
      `holds at most ${FILE_LIMITS.depth - 2} players, not ${length}: use nfg`,
    );
  const plain = toPlainProblem(game) as unknown as { payoffs: unknown[][] };
  return writeJson({ ...plain, payoffs: plain.payoffs.map((own) => new LazyList(() => own)) });
}

/** Sparse matrices are written from their flat form, since a list for each entry would take gigabytes. */
function writeProblemJson(problem: Problem): string {
  const lazy = sparseMatrices(problem).map(([field, matrix]) => [
    field,
    { rows: matrix.rows, columns: matrix.columns, entries: new LazyList(() => entriesOf(matrix)) },
  ]);
  return writeJson(toPlainProblem({ ...problem, ...Object.fromEntries(lazy) }, { largestDense: 0 }));
}

/** The other formats list every cell. A huge one is refused, if JSON would be small. */
function checkCells(problem: Problem, format: ProblemFormat): void {
  for (const [field, matrix] of sparseMatrices(problem)) {
    if (!isHuge(matrix)) continue;
    const { rows, columns, data } = matrix;
    const reason = `lists every cell, and ${field} has ${data.length} non-zeros in ${rows} × ${columns}: use json, which keeps it sparse`;
    throw new InputError(`format ${format}`, reason);
  }
}

/** The game as one of two players, with its names. */
function asBimatrix(problem: StrategicGame): Game | undefined {
  const { title, comment, players, strategies: [rowStrategies, columnStrategies] = [] } = problem;
  const game = kindOf(problem).narrowing?.reduce(problem)?.problem as Game | undefined;
  return game && { ...game, title, comment, players, rowStrategies, columnStrategies };
}

/** The formats of tables get a tree's reduced strategic form. */
function writeStrategicForm(tree: Tree, format: ProblemFormat): string {
  const { problem } = strategicForm(tree);
  return writeProblem(asBimatrix(problem) ?? problem, format);
}

type Writers<P> = Partial<Record<ProblemFormat, (problem: P, format: ProblemFormat) => string>>;

/** The formats that hold each kind. JSON holds all, so it is here only where a kind has a layout of its own. */
const WRITERS: { readonly [Kind in Problem["kind"]]?: Writers<OfKind<Kind>> } = {
  leontief: { csv: (economy) => writeCsv(economyRows(economy)) },
  fisher: { csv: (market) => writeCsv(fisherRows(market)) },
  lcp: { csv: (lcp) => writeCsv(lcpRows(lcp)) },
  bimatrix: {
    csv: (game) => writeCsv(gameRows(game)),
    nfg: (game) => writeNfg(gameToStrategic(game).problem),
    lrs: writeLrs,
  },
  strategic: {
    json: writeStrategicJson,
    csv: (game) => writeCsv(profileRows(game)),
    nfg: writeNfg,
    lrs(problem) {
      const game = asBimatrix(problem);
      if (game) return writeLrs(game);
      throw new InputError("format lrs", "holds only games of two players: use nfg, json or csv");
    },
  },
  extensive: {
    json: (tree) => writeJson({ ...tree, nodes: new LazyList(() => plainNodes(tree.nodes)) }),
    efg: writeEfg,
    csv: writeStrategicForm,
    nfg: writeStrategicForm,
    lrs: writeStrategicForm,
  },
};

const HOLDS = { csv: "tables", nfg: "games", lrs: "games", efg: "game trees" };

/**
 * A problem as the text of a file, with no digit lost.
 * @throws InputError if the format cannot hold this kind of problem
 */
export function writeProblem(input: ProblemInput, format: ProblemFormat): string {
  const problem = parseProblem(input);
  const writers = (WRITERS[problem.kind] ?? {}) as Writers<Problem>;
  if (format === "json") return (writers.json ?? writeProblemJson)(problem, format);
  if (!Object.hasOwn(HOLDS, format))
    throw new InputError("format", `must be one of json, csv, nfg, lrs, efg, not ${quote(format)}`);
  const write = writers[format];
  if (!write) {
    const reason = `holds only ${HOLDS[format]}, not ${kindOf(problem).noun(problem)[1]}`;
    throw new InputError(`format ${format}`, `${reason}: use json${writers.csv ? " or csv" : ""}`);
  }
  checkCells(problem, format);
  return write(problem, format);
}
