import {
  type Entry,
  InputError,
  kindOf,
  type Problem,
  type ProblemInput,
  parseProblem,
  quote,
  type Result,
  type Solved,
} from "@equipath/model";
import { writeCsv } from "./csv.ts";
import { profileLine } from "./gambit.ts";
import { writeJson } from "./json.ts";

export type ResultFormat = "json" | "csv" | "gambit";

function solutionRows(problem: Problem, result: Solved): (Entry | undefined)[][] {
  const kind = kindOf(problem);
  const values: Record<string, unknown> = { ...result.solution };
  const exact: Record<string, string | string[]> = { ...result.exact };
  const rows = kind.layout(problem).flatMap(({ field, names }) => {
    const fractions = [exact[field]].flat();
    const isVector = Array.isArray(values[field]);
    return ([values[field] ?? []].flat() as number[]).map((value, k) => [
      field,
      isVector ? k + 1 : "",
      names?.[k],
      value,
      ...(result.exact ? [fractions[k]] : []),
    ]);
  });
  const pad = result.exact ? [""] : [];
  const fact = (field: string, value: Entry): Entry[] => [field, "", "", value, ...pad];
  return [
    ["field", "index", "name", "value", ...(result.exact ? ["exact"] : [])],
    fact("status", result.status),
    ...Object.entries(kind.classify(result.solution).labels ?? {}).map(([field, label]) =>
      fact(field, label),
    ),
    ...rows,
    fact("residual", result.residual),
  ];
}

/**
 * A result as the text of a file. Without a solution, CSV gives the status and `gambit` gives no line.
 * @throws InputError for `gambit` if the problem is not a game
 */
export function writeResult(input: ProblemInput, result: Result, format: ResultFormat): string {
  if (format === "json") return writeJson(result);
  const problem = parseProblem(input);
  if (format === "csv") {
    if (result.status === "solved") return writeCsv(solutionRows(problem, result));
    return writeCsv([
      ["field", "index", "name", "value"],
      ["status", "", "", result.status],
      ...(result.reason ? [["reason", "", "", result.reason]] : []),
      ["message", "", "", result.message],
    ]);
  }
  if (format !== "gambit")
    throw new InputError("format", `must be one of json, csv, gambit, not ${quote(format)}`);
  const { profile } = kindOf(problem);
  if (!profile) throw new InputError("format gambit", "holds only the equilibria of games: use json or csv");
  return result.status === "solved" ? `${profileLine(profile(result.exact ?? result.solution))}\n` : "";
}
