import { READ_OPTIONS, type ReadOptions } from "@equipath/formats";
import {
  InputError,
  type OptionSpecs,
  type OptionValues,
  type Point,
  quote,
  resolveOptions,
} from "@equipath/model";
import { type SolveSettings, solvers } from "@equipath/solve";
import { isRecord } from "./errors.ts";
import { digest } from "./task.ts";

/** All that decides a problem's result, beside the problem: the same for a whole batch, and only data. */
export interface Plan extends Omit<SolveSettings, "solver" | "onStep"> {
  readonly solver: string;
  readonly read: ReadOptions;
}

const SCALARS: OptionSpecs = {
  seed: { type: "integer", default: 1, description: "the seed of every solve" },
  timeLimit: { type: "number", min: 0, description: "seconds for each problem" },
  exact: { type: "boolean", default: false, description: "answer in fractions too" },
  strict: { type: "boolean", default: false, description: "refuse quasi-equilibria" },
  symmetric: { type: "boolean", description: "both players use one strategy" },
};

export const PLAN_KEYS: readonly string[] = ["solver", "options", "read", "start", ...Object.keys(SCALARS)];

/** The options in force, in a fixed order, so that the same options always have the same hash. */
export function optionsInForce(
  owner: string,
  specs: OptionSpecs | undefined,
  given: unknown = {},
): OptionValues {
  if (!isRecord(given)) throw new InputError(`options of ${owner}`, `must be an object, not ${quote(given)}`);
  const values = Object.entries(resolveOptions(owner, specs, given));
  return Object.fromEntries(values.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A result's point as plain data, without the timings that would change the hash. */
function startOf(start: unknown): Point {
  const point = isRecord(start) ? (start.solution ?? start.best ?? start) : start;
  if (!isRecord(point)) throw new InputError("start", `must be a result or a solution, not ${quote(start)}`);
  return JSON.parse(JSON.stringify(point, (_, item) => (item instanceof Float64Array ? [...item] : item)));
}

/**
 * Checks the settings once, so that a mistake stops the batch and does not fail each problem in turn.
 * @throws InputError
 */
export function planOf(settings: { readonly [Key in keyof Plan]?: unknown }): Plan {
  const { solver: name = "auto", options, read, start, seed, timeLimit, exact, strict, symmetric } = settings;
  const solver = solvers.find((known) => known.name === name);
  if (!solver) {
    const names = solvers.map((known) => known.name).join(", ");
    throw new InputError("solver", `must be one of the names ${names}, not ${quote(name)}`);
  }
  const scalars = {
    seed,
    timeLimit: timeLimit === Infinity ? undefined : timeLimit,
    exact,
    strict,
    symmetric: symmetric === false ? undefined : symmetric,
  };
  return {
    solver: solver.name,
    options: optionsInForce(solver.name, solver.options, options),
    read: optionsInForce("the reader", READ_OPTIONS, read),
    ...optionsInForce("a batch", SCALARS, scalars),
    ...(start !== undefined && { start: startOf(start) }),
  };
}

/** What to solve with. It leaves out what is at its default, which each solve would check anew. */
export function settingsOf({ read: _, options = {}, ...rest }: Plan): SolveSettings {
  const chosen = (values: object, specs: OptionSpecs = {}): [string, unknown][] =>
    Object.entries(values).filter(([key, value]) => value !== specs[key]?.default);
  const settings = chosen(rest, SCALARS);
  const chosenOptions = chosen(options, solvers.find(({ name }) => name === rest.solver)?.options);
  if (chosenOptions.length > 0) settings.push(["options", Object.fromEntries(chosenOptions)]);
  return Object.fromEntries(settings);
}

export function settingsHashOf(plan: Plan): string {
  return digest(JSON.stringify(plan));
}
