import {
  type Entry,
  InputError,
  type Problem,
  type ProblemInput,
  parseProblem,
  placeName,
  quote,
  type Result,
  type Solved,
  valueAt,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { allocationCsv, allocationJson } from "./allocation.ts";
import { writeCsv } from "./csv.ts";
import { profileLine } from "./gambit.ts";
import { writeJson } from "./json.ts";

export type ResultFormat = "json" | "csv" | "gambit" | "allocation";

/** About this many characters are handed over at once. */
const CHUNK = 65_536;
const ROWS_AT_ONCE = 1024;

type Text = Generator<string, void, void>;

function* solutionCsv(problem: Problem, result: Solved): Text {
  const kind = kindOf(problem);
  const fact = (field: string, value: Entry): Entry[] => [
    field,
    "",
    "",
    value,
    ...(result.exact ? [""] : []),
  ];
  yield writeCsv([
    ["field", "index", "name", "value", ...(result.exact ? ["exact"] : [])],
    fact("status", result.status),
    ...Object.entries(kind.classify(result.solution).labels ?? {}).map(([field, label]) =>
      fact(field, label),
    ),
  ]);
  for (const place of kind.layout(problem)) {
    const [field, names, value] = [placeName(place), place.names, valueAt(result.solution, place)];
    const fractions = [valueAt(result.exact, place)].flat() as string[];
    const isVector = Array.isArray(value);
    const list = [value ?? []].flat() as number[];
    const row = (k: number): (Entry | undefined)[] => [
      field,
      isVector ? k + 1 : "",
      names?.[k],
      list[k],
      ...(result.exact ? [fractions[k]] : []),
    ];
    for (let first = 0; first < list.length; first += ROWS_AT_ONCE)
      yield writeCsv(
        Array.from({ length: Math.min(ROWS_AT_ONCE, list.length - first) }, (_, k) => row(first + k)),
      );
  }
  yield writeCsv([fact("residual", result.residual)]);
}

function* resultCsv(problem: Problem, result: Result): Text {
  if (result.status === "solved") return yield* solutionCsv(problem, result);
  yield writeCsv([
    ["field", "index", "name", "value"],
    ["status", "", "", result.status],
    ...(result.reason ? [["reason", "", "", result.reason]] : []),
    ["message", "", "", result.message],
  ]);
}

/** An allocation that is listed on demand is written from the problem instead, and never held whole. */
function* resultJson(problem: Problem, result: Result): Text {
  const { solution } = result;
  const fields = Object.getOwnPropertyDescriptors<object>(solution ?? {});
  const table = solution && fields.allocation?.get && kindOf(problem).market?.allocation(problem, solution);
  if (!table) return yield writeJson(result);
  const blank = Object.defineProperties({}, { ...fields, allocation: { value: null, enumerable: true } });
  const [indent, text] = ["    ", writeJson({ ...result, solution: blank })];
  const key = `\n${indent}"allocation": `;
  const at = text.indexOf(key) + key.length;
  yield text.slice(0, at);
  yield* allocationJson(table, indent);
  yield text.slice(at + "null".length);
}

function textOf(problem: Problem, result: Result, format: ResultFormat): Iterable<string> {
  const { game, market } = kindOf(problem);
  switch (format) {
    case "json":
      return resultJson(problem, result);
    case "csv":
      return resultCsv(problem, result);
    case "gambit":
      if (!game) throw new InputError("format gambit", "holds only the equilibria of games: use json or csv");
      return result.status === "solved"
        ? [`${profileLine(problem, game.profile(result.exact ?? result.solution))}\n`]
        : [];
    case "allocation":
      if (!market) throw new InputError("format allocation", "is only for markets: use json or csv");
      return result.status === "solved" ? allocationCsv(market.allocation(problem, result.solution)) : [];
    default:
      throw new InputError("format", `must be one of json, csv, gambit, allocation, not ${quote(format)}`);
  }
}

/** `writeResult` in pieces, for a result that is too long to hold as one string. */
export function* resultChunks(
  input: ProblemInput,
  result: Result,
  format: ResultFormat,
): Generator<string, void, void> {
  let chunk = "";
  for (const text of textOf(parseProblem(input), result, format)) {
    chunk += text;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/**
 * A result as the text of a file. Without a solution, CSV gives the status, and `gambit` and `allocation` give no line.
 * @throws InputError for `gambit` if the problem is not a game, and for `allocation` if it is not a market
 */
export function writeResult(input: ProblemInput, result: Result, format: ResultFormat): string {
  return format === "json" ? writeJson(result) : [...resultChunks(input, result, format)].join("");
}
