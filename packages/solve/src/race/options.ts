import {
  allowsValue,
  type OptionSpec,
  type OptionSpecs,
  type OptionValues,
  resolveOptions,
  type Solver,
} from "@equipath/model";

/**
 * Every strategy's options, by bare name and as `strategy.name`. Where several share a bare name, it takes
 * what any of them does, and each keeps its own default.
 */
export function mergedOptions(solvers: readonly Solver[]): OptionSpecs {
  const byName = new Map<string, OptionSpec[]>();
  for (const { name: solver, options = {} } of solvers) {
    for (const [name, spec] of Object.entries(options)) {
      const addressed = `${solver}.${name}`;
      byName.set(name, [...(byName.get(name) ?? []), spec]);
      byName.set(addressed, [...(byName.get(addressed) ?? []), { ...spec, default: undefined }]);
    }
  }
  const merge = ([first, ...others]: OptionSpec[]): OptionSpec => {
    if (others.length === 0) return first;
    const spec = { ...first, alternatives: [...(first.alternatives ?? []), ...others] };
    return others.every((other) => other.default === first.default) ? spec : { ...spec, default: undefined };
  };
  return Object.fromEntries(Array.from(byName, ([name, specs]) => [name, merge(specs)]));
}

/** One strategy's options in force. A bare value that it does not take was meant for another. */
export function optionsFor({ name, options: specs = {} }: Solver, all: OptionValues): OptionValues {
  const given: Record<string, unknown> = {};
  for (const key in all) {
    const own = key.startsWith(name) && key[name.length] === "." ? key.slice(name.length + 1) : key;
    const spec = Object.hasOwn(specs, own) ? specs[own] : undefined;
    // `resolveOptions` lets an addressed value outrank a bare one.
    if (spec && (own !== key || all[key] !== spec.default) && allowsValue(spec, all[key]))
      given[key] = all[key];
  }
  return resolveOptions(name, specs, given);
}

export function areDefaults(options: OptionValues, defaults: OptionValues): boolean {
  for (const key in options) if (options[key] !== defaults[key]) return false;
  return true;
}
