import { type DenseMatrix, forEachInRow, zeroMatrix } from "../../matrix.ts";
import type { Reduction } from "../../reduction.ts";
import type { Lcp, LcpPoint } from "../lcp/types.ts";
import type { MarketPoint, PairingEconomy } from "../market/types.ts";
import { pricesFromUtilities } from "./prices.ts";

/** A square matrix of the given size, with −Aᵀ in its top left corner. */
function negatedTranspose({ coefficients }: PairingEconomy, size: number): DenseMatrix {
  const M = zeroMatrix(size, size);
  for (let i = 0; i < coefficients.rows; i++) {
    forEachInRow(coefficients, i, (j, value) => {
      M.data[j * size + i] = -value;
    });
  }
  return M;
}

/** LCP (4): w = e − Aᵀu. Its trivial solution u = 0 lifts to nothing. */
export function economyToLcp(economy: PairingEconomy): Reduction<Lcp, LcpPoint, MarketPoint> {
  const n = economy.coefficients.rows;
  return {
    problem: { kind: "lcp", M: negatedTranspose(economy, n), q: { data: new Float64Array(n).fill(1) } },
    lift: ({ z }) => pricesFromUtilities(economy, z),
  };
}

/** LCP (5), which has no trivial solution: M = [[−Aᵀ, e], [eᵀ, 0]] and q = (0, −1). */
export function economyToHomogeneousLcp(economy: PairingEconomy): Reduction<Lcp, LcpPoint, MarketPoint> {
  const n = economy.coefficients.rows;
  const M = negatedTranspose(economy, n + 1);
  for (let k = 0; k < n; k++) {
    M.data[k * (n + 1) + n] = 1;
    M.data[n * (n + 1) + k] = 1;
  }
  const q = new Float64Array(n + 1);
  q[n] = -1;
  return {
    problem: { kind: "lcp", M, q: { data: q } },
    lift: ({ z }) => {
      if (!(z[n] > 0)) return undefined;
      return pricesFromUtilities(
        economy,
        Float64Array.from({ length: n }, (_, i) => z[i] / z[n]),
      );
    },
  };
}
