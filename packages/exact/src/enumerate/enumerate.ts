import {
  type Game,
  InputError,
  isPairingEconomy,
  type OptionSpecs,
  overCommonDenominator,
  type PairingEconomy,
  type ProblemInput,
  parseProblem,
  type Rational,
  resolveOptions,
  type StrategicGame,
  type StrategicInput,
  type TreeInput,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { total } from "../lists.ts";
import { PivotMeter, type Steps } from "../meter.ts";
import { ENUMERATION } from "../tuning.ts";
import { type Catalogue, economyCatalogue, gameCatalogue } from "./catalogue.ts";
import { undominated } from "./dominance.ts";
import { connectedComponents } from "./groups.ts";
import { listPure, toProfile } from "./profiles.ts";
import { search } from "./search.ts";
import type {
  EconomyEquilibrium,
  EnumerateOptions,
  Enumeration,
  EnumerationStep,
  Equilibrium,
  GameEquilibrium,
  StrategicEquilibrium,
} from "./types.ts";

export type EquilibriumOf<Input extends ProblemInput> = Input extends { kind: "bimatrix" }
  ? GameEquilibrium
  : EconomyEquilibrium;

export type EnumerationRun<Item extends Equilibrium = Equilibrium> = Generator<
  EnumerationStep<Item>,
  Enumeration<Item>,
  void
>;

const OPTIONS: OptionSpecs = {
  limit: { type: "integer", min: 1, description: "stop after this many equilibria" },
  timeLimit: { type: "number", min: 0, description: "stop after this many seconds" },
  best: { type: "choice", choices: ["welfare", "row", "column"], description: "pick one equilibrium" },
};
const STOPS = {
  "iteration-limit": "the limit on equilibria was reached",
  "time-limit": "the time limit was reached",
  cancelled: "the search was cancelled",
};
const PURE_ONLY = "these are only the pure equilibria: the game may have mixed ones too";

function merit(equilibrium: Equilibrium, best: EnumerateOptions["best"]): Rational {
  let terms: string[];
  if ("utilities" in equilibrium) terms = equilibrium.utilities;
  else {
    const { payoffs } = "row" in equilibrium ? toProfile(equilibrium) : equilibrium;
    terms = best === "welfare" ? payoffs : [payoffs[best === "row" ? 0 : 1]];
  }
  const { numerators, denominator } = overCommonDenominator(
    terms.map((term) => {
      const [top, bottom = "1"] = term.split("/");
      return { numerator: BigInt(top), denominator: BigInt(bottom) };
    }),
  );
  return { numerator: total(numerators), denominator };
}

/** A true equilibrium beats any quasi-equilibrium, and ties go to the higher welfare, then to the first. */
function pickBest(equilibria: Equilibrium[], best: EnumerateOptions["best"]): Enumeration["best"] {
  const isTrue = (item: Equilibrium): boolean => !("prices" in item) || item.classification === "equilibrium";
  const lead = (a: Equilibrium, b: Equilibrium, criterion: typeof best): bigint => {
    const [x, y] = [merit(a, criterion), merit(b, criterion)];
    return x.numerator * y.denominator - y.numerator * x.denominator;
  };
  const beats = (a: Equilibrium, b: Equilibrium): boolean =>
    isTrue(a) === isTrue(b) ? (lead(a, b, best) || lead(a, b, "welfare")) > 0n : isTrue(a);
  const index = equilibria.reduce((most, item, k) => (beats(item, equilibria[most]) ? k : most), 0);
  return { ...equilibria[index], index };
}

function* run(given: Game | PairingEconomy | StrategicGame, options: EnumerateOptions): EnumerationRun {
  const problem = (kindOf(given).narrowing?.reduce(given)?.problem as Game | undefined) ?? given;
  const pureOnly = problem.kind === "strategic";
  const pure: Equilibrium[] = [];
  const { limit = Number.POSITIVE_INFINITY, timeLimit = Number.POSITIVE_INFINITY } = options;
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const meter = new PivotMeter();
  const equilibria: Equilibrium[] = [];
  let catalogue: Catalogue | undefined;
  let stop: keyof typeof STOPS | undefined;

  function report(): EnumerationStep {
    const found = (catalogue?.equilibria ?? pure).slice(equilibria.length);
    const fresh = problem === given ? found : (found as GameEquilibrium[]).map(toProfile);
    for (const equilibrium of fresh) {
      equilibria.push(equilibrium);
      options.onEquilibrium?.(equilibrium, equilibria.length - 1);
    }
    const state = { found: equilibria.length, fraction: meter.fraction, seconds: seconds() };
    options.onProgress?.(state);
    return { ...state, equilibria: fresh };
  }
  function interruption(): typeof stop {
    if (options.signal?.aborted) return "cancelled";
    return seconds() >= timeLimit ? "time-limit" : undefined;
  }
  function* fill(): Steps<void> {
    yield meter.step();
    if (pureOnly) return yield* listPure(problem, meter, (found) => pure.push(found));
    catalogue =
      problem.kind === "bimatrix"
        ? gameCatalogue(problem, yield* undominated(problem, meter), meter)
        : economyCatalogue(problem, meter);
    yield* search(catalogue, meter);
    meter.fraction = 1;
  }

  for (const _ of fill()) {
    yield report();
    stop = equilibria.length >= limit ? "iteration-limit" : interruption();
    if (stop) break;
  }
  yield report();
  let message = stop && `${STOPS[stop]}, so the list is partial: there may be more equilibria`;

  const convexSets: number[][] = [];
  let grace: number = ENUMERATION.groupingGrace;
  for (const { work } of catalogue?.convexSets((set) => convexSets.push(set.sort((a, b) => a - b))) ?? []) {
    yield report();
    const late = interruption();
    if (late) grace -= work;
    if (!late || grace > 0) continue;
    stop ??= late;
    message = `${message ?? `${STOPS[late]} after every equilibrium was found`}; some convex sets are missing`;
    break;
  }
  if (pureOnly) message = message ? `${message}, and only pure ones were sought` : PURE_ONLY;
  const nameFields: readonly string[] = kindOf(given).nameFields;
  const names = Object.entries(given).filter(([field]) => nameFields.includes(field));
  return {
    status: stop ?? "solved",
    ...(message && { message }),
    ...(pureOnly && { pureOnly }),
    equilibria,
    convexSets: convexSets.sort((a, b) => a[0] - b[0]),
    components: pureOnly ? [] : connectedComponents(equilibria.length, catalogue?.links() ?? []),
    ...(options.best && equilibria.length > 0 && { best: pickBest(equilibria, options.best) }),
    ...(names.length > 0 && { names: Object.fromEntries(names) }),
    stats: { seconds: seconds() },
  };
}

/**
 * `enumerate`, a few milliseconds at a time. To cancel it, abort the `signal` and keep calling `next()`: it
 * then returns the partial list.
 * @throws InputError
 */
export function startEnumeration(
  input: StrategicInput | TreeInput,
  options?: EnumerateOptions<StrategicEquilibrium>,
): EnumerationRun<StrategicEquilibrium>;
export function startEnumeration<Input extends ProblemInput>(
  input: Input,
  options?: EnumerateOptions<EquilibriumOf<Input>>,
): EnumerationRun<EquilibriumOf<Input>>;
export function startEnumeration(input: ProblemInput, options: EnumerateOptions = {}): EnumerationRun {
  const given = parseProblem(input);
  const problem = kindOf(given).game?.strategicForm?.(given) ?? given;
  if (problem.kind !== "bimatrix" && problem.kind !== "strategic" && !isPairingEconomy(problem)) {
    const [noun] = kindOf(problem).noun(problem);
    const article = /^([aeiou]|LCP)/.test(noun) ? "an" : "a";
    throw new InputError(
      "problem",
      `is ${article} ${noun}, but enumerate takes only games and pairing economies`,
    );
  }
  if (typeof options !== "object" || !options) throw new InputError("options", "must be an object");
  const { signal, onEquilibrium, onProgress, ...settings } = options;
  for (const [name, callback] of Object.entries({ onEquilibrium, onProgress })) {
    if (callback !== undefined && typeof callback !== "function") {
      throw new InputError(`option ${name}`, "must be a function");
    }
  }
  if (settings.limit === Number.POSITIVE_INFINITY) settings.limit = undefined;
  if (settings.timeLimit === Number.POSITIVE_INFINITY) settings.timeLimit = undefined;
  const checked = resolveOptions("enumerate", OPTIONS, settings);
  if (
    (checked.best ?? "welfare") !== "welfare" &&
    (kindOf(problem).narrowing?.reduce(problem)?.problem ?? problem).kind !== "bimatrix"
  )
    throw new InputError(
      "option best",
      `must be welfare, since only a game of two has a ${checked.best} player`,
    );
  return run(problem as Game | PairingEconomy | StrategicGame, {
    ...checked,
    signal,
    onEquilibrium,
    onProgress,
  });
}

/**
 * Every extreme equilibrium of a game, or every extreme solution of a pairing economy, each once, in
 * fractions, and grouped into maximal convex sets and connected components. Of a game of more than two
 * players, only the pure equilibria. Of a tree, those of its reduced strategic form.
 * @throws InputError
 */
export function enumerate(
  input: StrategicInput | TreeInput,
  options?: EnumerateOptions<StrategicEquilibrium>,
): Enumeration<StrategicEquilibrium>;
export function enumerate<Input extends ProblemInput>(
  input: Input,
  options?: EnumerateOptions<EquilibriumOf<Input>>,
): Enumeration<EquilibriumOf<Input>>;
export function enumerate(input: ProblemInput, options?: EnumerateOptions): Enumeration {
  const steps = startEnumeration(input, options);
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
