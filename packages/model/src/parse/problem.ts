import { InputError, quote } from "../errors.ts";
import type { ProblemKind } from "../kind.ts";
import { kinds } from "../kinds/list.ts";
import type { Problem, ProblemInput, ProblemOf } from "../problem.ts";
import { Stamp } from "../stamp.ts";
import { isRecord } from "./arrays.ts";
import type { Described } from "./input.ts";
import { pooled } from "./pool.ts";

const TEXT_FIELDS = ["title", "comment"] as const;

class Checked extends Stamp {
  #checked = true;

  static has(input: object): boolean {
    return #checked in input;
  }
}

/** A misspelt "endowments" would otherwise solve another market without a word. */
function checkFields(kind: ProblemKind, input: Record<string, unknown>): void {
  for (const field of Object.keys(input)) {
    if (field === "kind" || kind.fields.includes(field)) continue;
    const fields = [...kind.fields, ...kind.nameFields, ...TEXT_FIELDS];
    if (input[field] === undefined || field === "$schema" || fields.includes(field)) continue;
    throw new InputError(
      quote(field),
      `is not a field of ${/^[aeiou]/.test(kind.name) ? "an" : "a"} ${kind.name} problem, which has ${fields.join(", ")}`,
    );
  }
}

function parseTexts(input: Record<string, unknown>): Described | undefined {
  if (input.title === undefined && input.comment === undefined) return undefined;
  const texts: { title?: string; comment?: string } = {};
  for (const field of TEXT_FIELDS) {
    const text = input[field];
    if (typeof text === "string") texts[field] = text;
    else if (text !== undefined) throw new InputError(field, `must be text, not ${quote(text)}`);
  }
  return texts;
}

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
  if (Checked.has(input)) return input as unknown as Problem;
  const kind = kinds.find(({ name }) => name === input.kind);
  if (!kind) {
    const found = input.kind === undefined ? "is missing" : `${quote(input.kind)} is unknown`;
    throw new InputError("kind", `${found}: use one of ${kinds.map(({ name }) => name).join(", ")}`);
  }
  checkFields(kind, input);
  const texts = parseTexts(input);
  const problem = texts ? { ...kind.parse(input), ...texts } : kind.parse(input);
  new Checked(problem);
  return Object.freeze(problem);
}

/** `parseProblem`, for a caller who shows the problem to nobody. Its small arrays may share a buffer with others. */
export function parsePrivately(input: unknown): Problem {
  return pooled<unknown, Problem>(parseProblem, input);
}
