import { resolve } from "node:path";
import { InputError } from "@equipath/model";
import { beside } from "./beside.ts";
import { loadSuite, parseSuite, type Suite } from "./suite.ts";

/** The flags that describe runs. */
export interface Choices {
  solver?: string[];
  family?: string[];
  size?: number[];
  seeds?: number;
  files?: string;
  timeLimit?: number;
  beside?: string;
}

const DEFAULT_SOLVERS = ["auto", "homotopy", "lemke-howson"];

/** `name:key=value:key=value`, where a value is JSON or else plain text. */
function withOptions(field: string, text: string): object {
  const [name, ...pairs] = text.split(/:(?=\w+=)/);
  const entries = pairs.map((pair) => {
    const [key, value] = pair.split(/=(.*)/);
    try {
      return [key, JSON.parse(value)];
    } catch {
      return [key, value];
    }
  });
  if (entries.length === 0) return { [field]: name };
  return { [field]: name, options: Object.fromEntries(entries), ...(field === "solver" && { name: text }) };
}

function customSuite({
  solver = DEFAULT_SOLVERS,
  family,
  size = [100],
  seeds,
  files,
  timeLimit,
}: Choices): Suite {
  const group = {
    name: "custom",
    solvers: solver.map((text) => withOptions("solver", text)),
    families: (family ?? (files ? [] : ["uniform-game"])).map((text) => withOptions("family", text)),
    sizes: size,
    seeds,
    files,
    timeLimit,
  };
  return parseSuite("custom", { description: "The runs that the flags chose.", groups: [group] }, ".");
}

/** A changed suite gets another name, so that its results cannot pass for the standard ones. */
function shortened(suite: Suite, { seeds, timeLimit }: Choices): Suite {
  if (seeds === undefined && timeLimit === undefined) return suite;
  const { name, groups, ...rest } = suite;
  const changed = groups.map((g) => ({ ...g, seeds: seeds ?? g.seeds, timeLimit: timeLimit ?? g.timeLimit }));
  return parseSuite(`${name}-changed`, { ...rest, groups: changed }, ".");
}

export function chooseSuites(names: readonly string[], choices: Choices): Suite[] {
  const { solver, family, size, files, beside: other } = choices;
  if (!(solver || family || size || files)) {
    const suites = (names.length > 0 ? names : ["quick"]).map((name) => shortened(loadSuite(name), choices));
    return suites.map((suite) => (other === undefined ? suite : beside(suite, resolve(other))));
  }
  if (other !== undefined) throw new InputError("usage", "--beside needs a suite, by its name or its file");
  if (names.length === 0) return [customSuite(choices)];
  throw new InputError(
    "usage",
    "--solver, --family, --size and --files make a suite of their own: name no other",
  );
}
