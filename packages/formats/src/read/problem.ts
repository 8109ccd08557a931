import {
  exactEntry,
  type Game,
  InputError,
  type Problem,
  parseProblem,
  quote,
  resolveOptions,
} from "@equipath/model";
import { leaveOut, type Message, refusal, say, type Wording, withFlags } from "../advice.ts";
import { isOutOfMemory } from "../errors.ts";
import { type Kind, READ_OPTIONS, type ReadOptions } from "../options.ts";
import { interpret } from "../table/interpret.ts";
import { printable } from "../text.ts";
import { type Contents, open } from "./open.ts";
import { summarize } from "./summary.ts";

/** A file's name, which errors mention, and its content. */
export interface Source {
  readonly name: string;
  readonly content: Uint8Array | string;
  /** The vector that it holds beside another source's matrix. Left out, its name or its place says. */
  readonly field?: "budgets" | "supply" | "caps" | "q" | "lower" | "upper";
}

export interface Reading {
  readonly problem: Problem;
  /** The first source's format, as the option `from` names it. */
  readonly format: string;
  /** One line for people: the shape, the kind, the format and whether names were found. */
  readonly summary: string;
  /** What was skipped or assumed. Like the summary, they are safe to print. */
  readonly notes: string[];
  /** Each note in parts, as an `InputError` has its `wording`. */
  readonly noteWordings?: readonly Wording[];
}

/** The values of `as` that agree with each kind of problem. */
const KINDS: Partial<Record<Problem["kind"], readonly Kind[]>> = {
  leontief: ["economy"],
  fisher: ["economy", "fisher"],
  bimatrix: ["game", "zero-sum", "symmetric"],
  lcp: ["lcp"],
  extensive: ["game"],
  strategic: ["game"],
};
/** A matrix and three vectors. */
const MOST_FILES = 4;

function isSymmetric({ rowPayoffs, columnPayoffs }: Game): boolean {
  const { rows: n, columns } = rowPayoffs;
  for (let i = 0; i < n && n === columns; i++) {
    for (let j = 0; j < n; j++)
      if (exactEntry(rowPayoffs, i * n + j) !== exactEntry(columnPayoffs, j * n + i)) return false;
  }
  return n === columns;
}

function checkWhole(name: string, input: unknown, options: ReadOptions): Problem {
  const { as } = options;
  const shaping = (["range", "transpose", "layout", "pairs"] as const).find((option) => options[option]);
  if (shaping)
    throw refusal(
      name,
      say`holds a whole problem: ${leaveOut(shaping, options[shaping] ?? true)}, which is for tables`,
    );
  try {
    const problem = parseProblem(input);
    if (as && !KINDS[problem.kind]?.includes(as))
      throw refusal("kind", say`is ${quote(problem.kind)}: ${leaveOut("as", as)}, which is for tables`);
    if (problem.kind !== "bimatrix") return problem;
    if (as === "symmetric" && !isSymmetric(problem))
      throw refusal("columnPayoffs", say`is not the transpose of rowPayoffs: ${leaveOut("as", as)}`);
    return as === "zero-sum" ? parseProblem({ ...Object(input), zeroSum: true }) : problem;
  } catch (error) {
    throw error instanceof InputError ? refusal(`${name}, ${error.place}`, error.wording) : error;
  }
}

/** A list of match-ups is one player's payoffs. */
function withImplied(options: ReadOptions): ReadOptions {
  const { pairs, as = "zero-sum", layout } = options;
  if (!pairs) return options;
  const conflict =
    layout === "matrix"
      ? leaveOut("layout", layout)
      : as !== "zero-sum" && as !== "symmetric" && leaveOut("as", as);
  if (conflict) throw refusal("option pairs", say`reads a list as a zero-sum game: ${conflict}`);
  return { ...options, as };
}

function toProblem(
  files: readonly Contents[],
  sources: readonly Source[],
  options: ReadOptions,
  notes: Message[],
): Problem {
  if (files.length === 1 && "input" in files[0]) return checkWhole(files[0].name, files[0].input, options);
  const sheets = files.flatMap((file, k) => {
    const { field } = sources[k];
    const matrices = "sheets" in file ? file.sheets.filter((sheet) => !sheet.field).length : 2;
    if ("sheets" in file && (files.length === 1 || matrices < 2))
      return field ? file.sheets.map((sheet) => ({ ...sheet, field })) : file.sheets;
    throw new InputError(
      file.name,
      "holds a whole problem, so it cannot be one of several tables: give it alone",
    );
  });
  return interpret(sheets, options, notes);
}

/**
 * Reads a problem from one file, or from several tables: a game's two payoffs, or with `as` an economy's
 * coefficients and endowments, a Fisher market's coefficients, budgets, supply and caps, or an LCP's M, q,
 * lower and upper. Where a file is ambiguous, the error names the option that settles it.
 * @throws InputError, which is a `CellError` if it is about one cell of a table
 */
export async function readProblem(
  sources: Source | readonly Source[],
  given: ReadOptions = {},
): Promise<Reading> {
  const options = withImplied(resolveOptions("readProblem", READ_OPTIONS, given));
  const list = [sources].flat();
  if (list.length < 1 || list.length > MOST_FILES) {
    throw new InputError("files", `a problem is in 1 to ${MOST_FILES} files, not ${list.length}`);
  }
  const notes: Message[] = [];
  const files: Contents[] = [];
  try {
    for (const { name, content } of list)
      files.push(await open(content, { name: printable(name), alone: list.length === 1, options, notes }));
    const problem = toProblem(files, list, options, notes);
    const formats = files.map(({ format }) => format);
    return {
      problem,
      format: formats[0],
      summary: summarize(problem, formats, options.as),
      notes: notes.map(withFlags),
      noteWordings: notes.map((note) => say`${note}`),
    };
  } catch (error) {
    if (!isOutOfMemory(error)) throw error;
    const { name, content } = list[files.length] ?? list[0];
    throw new InputError(
      printable(name),
      `has ${content.length} bytes, and reading them needs more memory than can be had`,
    );
  }
}
