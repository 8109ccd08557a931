import { expect, test } from "vitest";
import { copyProblem, kindOf, kinds, parseProblem, toPlainProblem } from "../src/index.ts";

const having = (member) => kinds.filter((kind) => kind[member]).map(({ name }) => name);

test("the exported kinds have the members of the release", () => {
  for (const member of ["allocation", "complete", "shortfall"])
    expect(having(member)).toEqual(["leontief", "fisher"]);
  for (const member of ["names", "toPlain", "strategicForm", "whyRefused"])
    expect(having(member)).toEqual(["extensive"]);
  expect(having("profile")).toEqual(["bimatrix", "strategic", "extensive"]);
  expect(having("narrow")).toEqual(["strategic", "extensive"]);
  expect(having("symmetricForm")).toEqual(["bimatrix"]);
  expect(having("checkCertificate")).toEqual(["lcp"]);
  const market = parseProblem({ kind: "fisher", coefficients: [[1]], budgets: [1], supply: [1] });
  expect(kindOf(market)).toBe(kinds[2]);
  expect(kindOf(market).whyInexact(market)).toMatch(/irrational/);
});

const objectsIn = (value) =>
  typeof value !== "object" || value === null
    ? []
    : ArrayBuffer.isView(value)
      ? [value.buffer]
      : [value, ...Object.values(value).flatMap(objectsIn)];

test.each(kinds.flatMap((kind) => Object.entries(kind.samples())))(
  "a copy of %s shares nothing",
  (_, input) => {
    const problem = parseProblem(input);
    const copy = copyProblem(problem);
    expect(toPlainProblem(copy)).toEqual(toPlainProblem(problem));
    const own = new Set(objectsIn(problem));
    expect(objectsIn(copy).filter((part) => own.has(part))).toEqual([]);
  },
);

test("a function deep in a copy sees its own object, and can write its result into an argument", () => {
  const system = {
    slope: 3,
    evaluate(z, into) {
      into[0] = this.slope * z[0];
      return true;
    },
  };
  const [copy] = copyProblem({ kind: "any", systems: [system] }).systems;
  copy.slope = 0;
  const into = new Float64Array(1);
  expect([copy.evaluate(Float64Array.of(2), into), into[0]]).toEqual([true, 6]);
});
