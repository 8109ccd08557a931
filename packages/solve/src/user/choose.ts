import { InputError, quote, type Solver } from "@equipath/model";
import { kinds } from "@equipath/model/internal";
import { isObject } from "./contract.ts";

function isSolver(value: unknown): value is Solver {
  if (!isObject(value)) return false;
  const { name, takes, accepts, plan, start, options = {} } = value;
  const hasOptions = isObject(options) && Object.values(options).every(isObject);
  const saysWhatItTakes = typeof accepts === "function" || (accepts === undefined && takes !== undefined);
  const hasPlan = plan === undefined || typeof plan === "function";
  return typeof name === "string" && typeof start === "function" && saysWhatItTakes && hasPlan && hasOptions;
}

function checkTakes(place: string, { takes }: Solver): void {
  const names: string[] = kinds.map(({ name }) => name);
  if (
    takes === undefined ||
    (Array.isArray(takes?.kinds) && takes.kinds.every((kind) => names.includes(kind)))
  )
    return;
  throw new InputError(`${place}, takes`, `must be { kinds: [...] }, listing some of ${names.join(", ")}`);
}

/** The solver that a user chose, by name or as a value. */
export function chooseSolver(place: string, choice: unknown, known: readonly Solver[]): Solver {
  const solver = typeof choice === "string" ? known.find(({ name }) => name === choice) : choice;
  if (isSolver(solver)) {
    checkTakes(place, solver);
    return solver;
  }
  if (typeof choice !== "string") {
    const wanted = "a solver's name, or an object with name, takes or accepts, start and any option specs";
    throw new InputError(place, `must be ${wanted}, not ${quote(choice)}`);
  }
  const names = known.map(({ name }) => name).join(", ");
  throw new InputError(place, `${quote(choice)} is unknown: use one of ${names}`);
}
