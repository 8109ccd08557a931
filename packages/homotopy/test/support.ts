import { parseProblem, resolveOptions, verify } from "@equipath/model";
import { homotopy } from "../src/index.ts";

/** Runs the solver bare, with no driver, and verifies what it proposes. */
export function run(input, settings = {}, { seed = 1, strict = false, start = undefined } = {}) {
  const problem = parseProblem(input);
  const solver = homotopy(settings);
  const running = solver.start(problem, {
    seed,
    strict,
    start,
    options: resolveOptions(solver.name, solver.options),
  });
  const steps = [];
  let next = running.next();
  for (; !next.done; next = running.next()) steps.push(next.value);
  const outcome = next.value;
  const verification = outcome.status === "candidate" ? verify(problem, outcome.candidate) : undefined;
  return { outcome, steps, residual: verification?.residual, solution: verification?.solution };
}

export const supportOf = (values) => values.flatMap((value, k) => (value > 0 ? [k] : []));

export const range = (length) => Array.from({ length }, (_, k) => k);
