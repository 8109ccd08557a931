// A solver of your own: projected Gauss–Seidel, which suits LCPs with a symmetric positive definite M.
// From a clone, run `npm run build` and then `node examples/own-solver.mjs`.
import { auto, checkConformance, defineSolver, solve } from "equipath";

/** A sweep that moves no entry by more than this, relatively, has converged. */
const SETTLED = 1e-14;

const gaussSeidel = defineSolver({
  name: "gauss-seidel",
  description: "Projected Gauss–Seidel, for LCPs with a positive diagonal",
  takes: { kinds: ["lcp"] },
  options: { sweeps: { type: "integer", min: 1, default: 1000, description: "Give up after this many" } },

  accepts: ({ M, q }) => q.data.every((_, i) => M.data[i * M.columns + i] > 0),

  *start({ M, q }, { options }) {
    const n = M.rows;
    const z = new Float64Array(n);
    for (let sweep = 1; sweep <= options.sweeps; sweep++) {
      let change = 0;
      for (let i = 0; i < n; i++) {
        let w = q.data[i];
        for (let j = 0; j < n; j++) w += M.data[i * n + j] * z[j];
        const next = Math.max(0, z[i] - w / M.data[i * n + i]);
        change = Math.max(change, Math.abs(next - z[i]) / (next || 1));
        z[i] = next;
      }
      // Limits, cancellation and the other strategies of `auto` all get their turn here.
      yield { work: n * n, log: { sweep, change }, point: () => ({ z: z.slice() }) };
      // A solver only proposes. Verification decides whether this is `solved`.
      if (change <= SETTLED) return { status: "candidate", candidate: { z } };
    }
    return { status: "iteration-limit", message: `no convergence in ${options.sweeps} sweeps`, best: { z } };
  },
});

const problem = {
  kind: "lcp",
  M: [
    [2, 1],
    [1, 2],
  ],
  q: [-5, -6],
};

const alone = solve(problem, { solver: gaussSeidel, options: { sweeps: 100 } });
console.log(`alone: ${alone.status}, z = ${alone.solution?.z}`);

const together = solve(problem, { solver: auto({ add: [gaussSeidel] }) });
console.log(`inside auto: ${together.status} by ${together.winner}`);

const { passed, accepted, failures } = checkConformance(gaussSeidel);
console.log(`conformance on ${accepted} problems: ${passed ? "passed" : JSON.stringify(failures)}`);
