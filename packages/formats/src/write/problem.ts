import {
  type DenseMatrix,
  exactEntry,
  formatRational,
  type Game,
  gameToStrategic,
  InputError,
  isSparse,
  kindOf,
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
import { FILE_LIMITS } from "../limits.ts";
import { writeEfg } from "./efg.ts";
import { writeNfg } from "./gambit.ts";
import { LazyList, writeJson } from "./json.ts";
import { rowsOf } from "./numbers.ts";
import { writeTable } from "./table.ts";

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
  if (problem.kind === "strategic") return writeStrategicJson(problem);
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

/** The formats of tables get the reduced strategic form. */
function writeTree(tree: Tree, format: ProblemFormat): string {
  if (format === "efg") return writeEfg(tree);
  if (format === "json") return writeJson({ ...tree, nodes: new LazyList(() => plainNodes(tree.nodes)) });
  const { problem } = strategicForm(tree);
  const { title, comment, players, strategies: [rowStrategies, columnStrategies] = [] } = problem;
  const game = kindOf(problem).narrow?.(problem)?.problem as Game | undefined;
  return writeProblem(
    game ? { ...game, title, comment, players, rowStrategies, columnStrategies } : problem,
    format,
  );
}

/**
 * A problem as the text of a file, with no digit lost.
 * @throws InputError if the format cannot hold this kind of problem
 */
export function writeProblem(input: ProblemInput, format: ProblemFormat): string {
  const problem = parseProblem(input);
  if (problem.kind === "extensive") return writeTree(problem, format);
  if (format === "efg") throw new InputError("format efg", "holds only game trees: use json");
  if (format === "json") return writeProblemJson(problem);
  checkCells(problem, format);
  if (format === "csv") return writeTable(problem);
  if (format !== "nfg" && format !== "lrs") {
    throw new InputError("format", `must be one of json, csv, nfg, lrs, efg, not ${quote(format)}`);
  }
  if (problem.kind === "strategic") {
    if (format === "nfg") return writeNfg(problem);
    const game = kindOf(problem).narrow?.(problem)?.problem;
    if (game) return writeLrs(game as Game);
    throw new InputError("format lrs", "holds only games of two players: use nfg, json or csv");
  }
  if (problem.kind !== "bimatrix") {
    const kind = problem.kind === "lcp" ? "an LCP" : "a market";
    throw new InputError(`format ${format}`, `holds only games, and this is ${kind}: use json or csv`);
  }
  return format === "nfg" ? writeNfg(gameToStrategic(problem).problem) : writeLrs(problem);
}
