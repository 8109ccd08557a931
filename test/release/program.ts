// A user's program, written against the release. It is compiled and never run.
import { type Curve, track } from "@equipath/homotopy";
import { type Backend, leastSquares, type Workspace, wasmBackend } from "@equipath/linalg";
import {
  auto,
  type DenseMatrix,
  enumerate,
  generate,
  type Lcp,
  type Point,
  type Problem,
  parseProblem,
  type Result,
  type Solver,
  solve,
  verify,
} from "equipath";
import { solveBatch } from "equipath/batch";

function firstMatrix(problem: Problem): DenseMatrix | undefined {
  if (problem.kind === "lcp") return problem.M;
  if (problem.kind === "bimatrix") return problem.rowPayoffs;
  if (problem.kind === "fisher") return { rows: 1, columns: 1, data: problem.budgets.data };
  return problem.kind === "leontief" ? problem.coefficients : undefined;
}

function firstValue(point: Point): number {
  if ("z" in point) return point.z[0];
  if ("prices" in point) return point.prices[0] + point.utilities[0];
  return "row" in point ? point.row[0] + point.column[0] : 0;
}

const byHand: Lcp = {
  kind: "lcp",
  M: { rows: 1, columns: 1, data: Float64Array.of(2) },
  q: { data: Float64Array.of(-1) },
};

const diagonal: Solver = {
  name: "diagonal",
  options: { scale: { type: "number", default: 1, description: "Scales the answer" } },
  accepts: (problem) => problem.kind === "lcp" && problem.M.rows === 1,
  *start(problem, { options, seed, strict }) {
    if (problem.kind !== "lcp") return { status: "stalled", message: `${seed} ${strict}` };
    const z = [(-problem.q.data[0] / problem.M.data[0]) * Number(options.scale)];
    yield { work: 1, log: { z: z[0] }, point: () => ({ z }) };
    return { status: "candidate", candidate: { z } };
  },
};

const wrapped: Solver = {
  name: "wrapped",
  accepts: (problem: Problem) => diagonal.accepts(problem),
  start: (problem: Problem) => diagonal.start(problem, { seed: 1, options: {}, strict: false }),
};

const line: Curve = {
  linearize: () => true,
  correction: () => true,
  tangent: () => true,
  orientation: () => 1,
};

const forwarding: Backend = {
  name: "forwarding",
  open(bytes): Workspace {
    const { float64, float32, int32, close, ...kernels } = wasmBackend.open(bytes);
    const { multiply, addRows, sweep, gatherTransposed, addOuter, subtractGram, factor } = kernels;
    const arithmetic = { multiply, addRows, sweep, gatherTransposed, addOuter, subtractGram, factor };
    return { float64, float32, int32, close, ...arithmetic };
  },
};

export async function main(): Promise<unknown[]> {
  const parsed = parseProblem({ kind: "lcp", M: [[2]], q: ["-1/3"] });
  const cells: Float64Array = parsed.M.data;
  const lcp = solve(byHand, { solver: auto({ add: [diagonal, wrapped] }), onStep: (step) => step.point?.() });
  const game = solve({ kind: "bimatrix", rowPayoffs: [[1]], zeroSum: true });
  const market = solve({ kind: "fisher", coefficients: [[1]], budgets: [1], supply: [1] });
  const any: Result = solve(generate("uniform-game", { size: 4 }));
  const numbers: (number | undefined)[] = [
    lcp.solution?.w[0],
    game.status === "solved" ? game.solution.rowPayoff : game.best?.residual,
    market.solution?.prices[0],
    any.solution && "z" in any.solution ? firstValue(any.solution) : any.stats.work,
    verify(parsed, { z: [1] }).residual,
    leastSquares(forwarding, { rows: 1, columns: 1, stride: 1, data: cells }, [1]).rank,
  ];
  const texts: string[] = enumerate({ kind: "bimatrix", rowPayoffs: [[1]], zeroSum: true }).equilibria[0].row;
  for (const step of track(line, [0, 0], { predictor: "secant" })) numbers.push(step.arcLength);
  for await (const result of solveBatch([byHand, "games/"], { jobs: 1 })) texts.push(result.source);
  return [numbers, texts, firstMatrix(parsed)];
}
