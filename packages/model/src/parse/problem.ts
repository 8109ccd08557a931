import { InputError, quote } from "../errors.ts";
import { kinds } from "../kinds/list.ts";
import type { Problem, ProblemInput, ProblemOf } from "../problem.ts";
import { isRecord } from "./arrays.ts";

const TEXT_FIELDS = ["title", "comment"] as const;

const checked = new WeakSet<object>();

/**
 * Checks a problem and brings it to the form that solvers read. Flat matrices are shared, not copied, and
 * a problem that this function returned comes back at no cost.
 * @throws InputError
 */
export function parseProblem<Input extends ProblemInput>(input: Input): ProblemOf<Input>;
export function parseProblem(input: unknown): Problem;
export function parseProblem(input: unknown): Problem {
  if (!isRecord(input))
    throw new InputError("problem", `must be an object with a "kind", not ${quote(input)}`);
  if (checked.has(input)) return input as unknown as Problem;
  const kind = kinds.find(({ name }) => name === input.kind);
  if (!kind) {
    const found = input.kind === undefined ? "is missing" : `${quote(input.kind)} is unknown`;
    throw new InputError("kind", `${found}: use one of ${kinds.map(({ name }) => name).join(", ")}`);
  }
  // A misspelt "endowments" would otherwise solve another market without a word.
  const fields = [...kind.fields, ...kind.nameFields, ...TEXT_FIELDS];
  for (const [field, value] of Object.entries(input)) {
    if (value === undefined || field === "kind" || field === "$schema" || fields.includes(field)) continue;
    throw new InputError(
      quote(field),
      `is not a field of a ${input.kind} problem, which has ${fields.join(", ")}`,
    );
  }
  const texts: { title?: string; comment?: string } = {};
  for (const field of TEXT_FIELDS) {
    const text = input[field];
    if (typeof text === "string") texts[field] = text;
    else if (text !== undefined) throw new InputError(field, `must be text, not ${quote(text)}`);
  }
  const problem = Object.freeze({ ...kind.parse(input), ...texts });
  checked.add(problem);
  return problem;
}
