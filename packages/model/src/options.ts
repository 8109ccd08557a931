import { InputError, quote } from "./errors.ts";

export type OptionValue = number | boolean | string | readonly number[];
export type OptionValues = Readonly<Record<string, OptionValue | undefined>>;

/** One setting of a solver or a family. Its description is what users see listed. */
export type OptionSpec = {
  readonly description: string;
  /** What else it accepts, where several strategies of `auto` have an option of this name. */
  readonly alternatives?: readonly OptionSpec[];
} & (
  | {
      readonly type: "number" | "integer";
      readonly default?: number;
      readonly min?: number;
      readonly max?: number;
    }
  | { readonly type: "boolean"; readonly default?: boolean }
  | {
      readonly type: "choice";
      readonly choices: readonly string[];
      readonly default?: string;
      /** Other text that it takes: a regular expression, and what that stands for. */
      readonly form?: { readonly pattern: string; readonly noun: string };
    }
  | { readonly type: "numbers"; readonly default?: readonly number[] }
);
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec> = Spec extends { type: "choice"; choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { type: "boolean" }
    ? boolean
    : Spec extends { type: "numbers" }
      ? readonly number[]
      : number;

/** The values that a solver with these options is given. One with no default may be undefined. */
export type OptionsOf<Specs> = {
  readonly [Name in keyof Specs]:
    | ValueOf<Specs[Name]>
    | (Specs[Name] extends { default: unknown } ? never : undefined);
};

function toNumber(value: unknown): number {
  if (typeof value === "string" && value.trim() !== "") return Number(value);
  return typeof value === "number" ? value : Number.NaN;
}

function readOption(name: string, spec: OptionSpec, value: unknown): OptionValue {
  const refuse = (wanted: string): never => {
    throw new InputError(`option ${name}`, `must be ${wanted}, not ${quote(value)}`);
  };
  if (spec.type === "boolean") {
    if (value === true || value === "true") return true;
    return value === false || value === "false" ? false : refuse("true or false");
  }
  if (spec.type === "choice") {
    const { choices, form } = spec;
    const text = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
    if (form && new RegExp(form.pattern, "u").test(text)) return text;
    const wanted = [choices.length > 0 && `one of ${choices.join(", ")}`, form?.noun].filter(Boolean);
    return choices.find((choice) => choice === value) ?? refuse(wanted.join(", or "));
  }
  if (spec.type === "numbers") {
    const items = typeof value === "string" ? value.replace(/^\[|\]$/g, "").split(",") : value;
    const numbers = Array.from(typeof items === "object" && items ? (items as unknown[]) : [items], toNumber);
    return numbers.length > 0 && numbers.every(Number.isFinite) ? numbers : refuse("a list of numbers");
  }
  const number = toNumber(value);
  if (spec.type === "integer" && !Number.isSafeInteger(number)) refuse("an integer");
  if (!Number.isFinite(number)) refuse("a number");
  if (spec.min !== undefined && number < spec.min) refuse(`at least ${spec.min}`);
  if (spec.max !== undefined && number > spec.max) refuse(`at most ${spec.max}`);
  return number;
}

function readAnyOf(name: string, spec: OptionSpec, value: unknown): OptionValue {
  try {
    return readOption(name, spec, value);
  } catch (error) {
    const other = spec.alternatives?.find((alternative) => allowsValue(alternative, value));
    if (!other) throw error;
    return readAnyOf(name, other, value);
  }
}

export function allowsValue(spec: OptionSpec, value: unknown): boolean {
  try {
    return readAnyOf("", spec, value) !== undefined;
  } catch {
    return false;
  }
}

/** The options of the strategy that `name` is addressed to, if `owner` runs one, and otherwise its own. */
function listOptions(owner: string, specs: OptionSpecs, name: string): string {
  const prefix = name.slice(0, name.lastIndexOf(".") + 1);
  const under = (start: string): string[] =>
    Object.keys(specs).flatMap((key) =>
      key.startsWith(start) && !key.includes(".", start.length) ? [key.slice(start.length)] : [],
    );
  if (prefix && under(prefix).length > 0) return `${prefix.slice(0, -1)} takes ${under(prefix).join(", ")}`;
  return `${owner} takes ${under("").join(", ") || "no options"}`;
}

/**
 * The options in force: the defaults, overlaid with what was given. Text from a command line is converted.
 * A name may be addressed to `owner`, as in `homotopy.predictor`, and then outranks the bare one.
 * @throws InputError for an option that `owner` does not have, or a value out of range.
 */
export function resolveOptions(owner: string, specs: OptionSpecs = {}, given: object = {}): OptionValues {
  const values: Record<string, OptionValue> = {};
  for (const name of Object.keys(specs)) {
    const value = specs[name].default;
    if (value !== undefined) values[name] = value;
  }
  const addressed: Record<string, OptionValue> = {};
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const isAddressed = key.startsWith(`${owner}.`) && !Object.hasOwn(specs, key);
    const name = isAddressed ? key.slice(owner.length + 1) : key;
    if (!Object.hasOwn(specs, name))
      throw new InputError(`option ${quote(key)}`, `is unknown: ${listOptions(owner, specs, name)}`);
    (isAddressed ? addressed : values)[name] = readAnyOf(key, specs[name], value);
  }
  return Object.assign(values, addressed);
}

/** The same options, with `settings` as their defaults. A solver's factory takes its settings this way. */
export function withDefaults<Specs extends OptionSpecs>(owner: string, specs: Specs, settings: object): Specs;
export function withDefaults(owner: string, specs: OptionSpecs, settings: object): OptionSpecs;
export function withDefaults(owner: string, specs: OptionSpecs, settings: object): OptionSpecs {
  const values = resolveOptions(owner, specs, settings);
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [name, { ...spec, default: values[name] } as OptionSpec]),
  );
}
