import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../../apps/cli/test/support.ts";
import { RELEASES, sourceOf } from "./stored.ts";

/** Types that may gain members: those that users only hand in, and the unions over kinds. */
const MAY_WIDEN =
  /(Input|Settings|Options|Format)$|^(Problem|Point|Solution|ExactSolution|Equilibrium|PredictorName|Feature)$/;
const OPTION_SPECS = '{ size: { type: "integer"; default: 1; description: "" } }';
const TYPE_ARGUMENTS = {
  ProblemOf: "<Inputs>",
  SolutionOf: "<Inputs>",
  Reduction: "<1, 2, 3>",
  Reducer: '<"lcp">',
  SolverDefinition: `<"lcp", ${OPTION_SPECS}>`,
  Nested: "<number>",
  OptionsOf: `<${OPTION_SPECS}>`,
};
/** The inputs of the kinds that each release had. */
const INPUTS = {
  "73a2fd5": "GameInput | LcpInput | EconomyInput | FisherInput",
  "33da698": "GameInput | LcpInput | EconomyInput | FisherInput | StrategicInput | TreeInput",
};

const PRELUDE = `
type Fits<Wide, Narrow extends Wide> = [Wide, Narrow];
type Public<T> = Pick<T, keyof T>;
type Keys<T> = T extends unknown ? keyof T : never;`;

/** Built by hand as released, a value must fit today's type; read as released, it must hold what it did. */
function typeChecks(name) {
  const [today, released] = [name, `Released${name}`].map((type) => type + (TYPE_ARGUMENTS[name] ?? ""));
  const checks = [`Fits<${today}, ${released}>`, `Fits<Keys<${today}>, Keys<${released}>>`];
  return MAY_WIDEN.test(name) ? checks : [...checks, `Fits<${released}, ${today}>`];
}

function valueChecks(name, isClass) {
  if (!isClass) return [`Fits<typeof Released${name}, typeof ${name}>`];
  return [
    `Fits<Public<Released${name}>, ${name}>`,
    `Fits<Omit<typeof Released${name}, "prototype">, typeof ${name}>`,
    `Fits<new (...given: ConstructorParameters<typeof Released${name}>) => unknown, typeof ${name}>`,
  ];
}

/**
 * A module that compiles if `entryPoint` still has what it exported of one package. Each stored declaration is
 * renamed, so that it refers to today's other types: a union that grows then disturbs no other check.
 */
function checksOf({ commit, textOf }, owner, entryPoint) {
  const stored = textOf(`types/${owner.name.split("/")[1]}.txt`);
  const declares = (name) => new RegExp(`^(interface|type|declare \\w+) ${name}\\b`, "gm");
  const own = [...owner.types, ...owner.values].filter((name) => declares(name).test(stored));
  const offered = [...entryPoint.types, ...entryPoint.values];
  const checks = own
    .filter((name) => offered.includes(name))
    .flatMap((name) =>
      owner.types.includes(name) ? typeChecks(name) : valueChecks(name, stored.includes(`class ${name} `)),
    );
  return [
    ...own.map((name) => `import { ${name} } from "${(offered.includes(name) ? entryPoint : owner).name}";`),
    own
      .reduce((text, name) => text.replace(declares(name), `$1 Released${name}`), stored)
      // Its table has the kinds of the release, so it was bounded by those.
      .replace(/(ReleasedSolutionOf<Input extends )ProblemInput/, "$1Inputs")
      // Limits may rise.
      .replace(/(readonly \w+): \d+;/g, "$1: number;"),
    PRELUDE,
    owner.name === "@equipath/model" ? `type Inputs = ${INPUTS[commit]};` : "",
    ...checks.map((check, index) => `type Check${index} = ${check};`),
  ].join("\n");
}

/** A module that compiles if every name is still there, those that come from other packages included. */
const importsOf = ({ name, types, values }) =>
  `import { ${[...types, ...values].join(", ")} } from "${name}";`;

function errorsIn(modules, files) {
  const workspace = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile).config.compilerOptions;
  const bundles = ["equipath", "equipath/batch"].map((name) => [name, [sourceOf(name)]]);
  const paths = Object.fromEntries(
    [...Object.entries(workspace.paths), ...bundles].map(([name, sources]) => [
      name,
      sources.map((source) => join(root, source)),
    ]),
  );
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const lenient = { noUnusedLocals: false, verbatimModuleSyntax: false, isolatedDeclarations: false };
  const settings = { ...options, ...lenient, paths };
  const host = ts.createCompilerHost(settings);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);
  const roots = [...modules.keys(), ...files];
  const program = ts.createProgram(roots, settings, host);
  return roots.flatMap((path) => {
    const source = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      (error) => {
        const line = source.text.split("\n")[source.getLineAndCharacterOfPosition(error.start).line];
        return `${line.trim()}\n${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
      },
    );
  });
}

test.each(RELEASES)(
  "the declarations of $commit, and a program written against them, fit today's sources",
  (release) => {
    const entryPoints = release.linesOf("exports.jsonl");
    const bundles = entryPoints.filter(({ name }) => !name.startsWith("@"));
    const checks = entryPoints
      .filter((entryPoint) => !bundles.includes(entryPoint))
      .flatMap((owner) => [owner, ...bundles].map((entryPoint) => checksOf(release, owner, entryPoint)));
    const texts = [...checks, ...entryPoints.map(importsOf)];
    const modules = new Map(texts.map((text, index) => [join(root, `test/release/check-${index}.ts`), text]));
    expect(errorsIn(modules, [join(root, "test/release/program.ts")])).toEqual([]);
  },
);
