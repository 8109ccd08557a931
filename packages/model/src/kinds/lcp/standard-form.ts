import {
  type Entry,
  exactEntry,
  forEachInRow,
  givenForm,
  multiply,
  type SparseMatrix,
  startOfRow,
  type Vector,
} from "../../matrix.ts";
import {
  formatRational,
  type Rational,
  rational,
  rationalToNumber,
  subtractRationals,
  toRational,
} from "../../rational.ts";
import type { Reduction } from "../../reduction.ts";
import { denseOnDemand } from "../../storage.ts";
import { multiplyExactly, overCommonDenominator, weightedSum, ZERO } from "../../verify/fractions.ts";
import { boundsOf } from "./bounds.ts";
import { exactBounds } from "./exact.ts";
import type { Lcp, LcpPoint } from "./types.ts";

type LcpAnswer = LcpPoint & { readonly exact?: LcpPoint<string> };

export interface StandardForm extends Reduction<Lcp, LcpAnswer, LcpAnswer> {
  /** The point of the standard form that stands for z. */
  restate(point: LcpPoint): LcpPoint;
}

/**
 * Variable i is `origin + sign·x`, and its row is sign·w. One that is free may be split, with a second x of the
 * opposite sign. One with two bounds has a multiplier v, which is added to its row, and whose own row is
 * the room left below the upper bound.
 */
class Variables {
  readonly origin: Float64Array;
  readonly signs: Int8Array;
  /** The index of the second x or of v, or 0. */
  readonly second: Int32Array;
  /** The variable behind each x and v. */
  readonly owners: number[];
  readonly isSplit: (i: number) => boolean;

  constructor(lcp: Lcp, keepsFree: boolean) {
    const { lower, upper } = boundsOf(lcp);
    const [hasLower, hasUpper] = [lower, upper].map((bounds) => (i: number) => Number.isFinite(bounds[i]));
    this.isSplit = (i) => !keepsFree && !hasLower(i) && !hasUpper(i);
    this.origin = lower.map((bound, i) => (hasLower(i) ? bound : hasUpper(i) ? upper[i] : 0));
    this.signs = Int8Array.from(lower, (_, i) => (!hasLower(i) && hasUpper(i) ? -1 : 1));
    this.owners = Array.from(lower.keys());
    this.second = Int32Array.from(lower, (_, i) =>
      this.isSplit(i) || (hasLower(i) && hasUpper(i)) ? this.owners.push(i) - 1 : 0,
    );
  }

  /** The sign with which x or v number k enters its variable; 0 for a multiplier. */
  signOf(k: number): number {
    return k < this.signs.length ? this.signs[k] : -Number(this.isSplit(this.owners[k]));
  }
}

function signed(literal: string | undefined, sign: number): string | undefined {
  return literal && sign < 0 ? (literal[0] === "-" ? literal.slice(1) : `-${literal}`) : literal;
}

function standardMatrix(lcp: Lcp, variables: Variables): SparseMatrix {
  const M = givenForm(lcp.M);
  const { owners, signs, second, isSplit } = variables;
  const free = Uint8Array.from(signs, (_, i) => Number(isSplit(i)));
  const freeCount = free.reduce((count, flag) => count + flag, 0);
  const room = owners.reduce((total, i, k) => {
    const stored = variables.signOf(k) ? startOfRow(M, i + 1) - startOfRow(M, i) : 0;
    return total + stored + Math.min(stored, freeCount) + 1;
  }, 0);
  const [rowStart, columnIndex, data] = [
    new Int32Array(owners.length + 1),
    new Int32Array(room),
    new Float64Array(room),
  ];
  const literals: (string | undefined)[] = [];
  let count = 0;
  const add = (column: number, sign: number, value: number, index: number): void => {
    if (M.literals) literals.push(signed(M.literals[index], sign));
    columnIndex[count] = column;
    data[count++] = sign * value;
  };
  owners.forEach((i, k) => {
    const sign = variables.signOf(k);
    if (sign === 0) add(i, -1, 1, -1);
    else {
      forEachInRow(M, i, (j, value, index) => add(j, sign * signs[j], value, index));
      // The second columns follow, in the order of their variables.
      let hasMultiplier = second[i] > 0 && !free[i];
      const addMultiplierBefore = (j: number): void => {
        if (!hasMultiplier || j < i) return;
        add(second[i], 1, 1, -1);
        hasMultiplier = false;
      };
      if (freeCount > 0) {
        forEachInRow(M, i, (j, value, index) => {
          if (!free[j]) return;
          addMultiplierBefore(j);
          add(second[j], -sign, value, index);
        });
      }
      addMultiplierBefore(i);
    }
    rowStart[k + 1] = count;
  });
  return {
    rows: owners.length,
    columns: owners.length,
    rowStart,
    columnIndex: columnIndex.subarray(0, count),
    data: data.subarray(0, count),
    ...(M.literals && { literals }),
  };
}

function exactOffsets(lcp: Lcp, variables: Variables): string[] {
  const bounds = Array.from(lcp.q.data, (_, i) => exactBounds(lcp, i));
  const origin = overCommonDenominator(bounds.map(([lower, upper]) => lower ?? upper ?? ZERO));
  const products = multiplyExactly(givenForm(lcp.M), origin.numerators);
  return variables.owners.map((i, k) => {
    const sign = BigInt(variables.signOf(k));
    if (sign === 0n) return formatRational(subtractRationals(bounds[i][1] ?? ZERO, bounds[i][0] ?? ZERO));
    const w = weightedSum([products[i], toRational(exactEntry(lcp.q, i))], [sign, sign * origin.denominator]);
    return formatRational(rational(w.numerator, w.denominator * origin.denominator));
  });
}

/** The standard form's q. Its exact digits are worked out only if they are read. */
function standardOffsets(lcp: Lcp, variables: Variables): Vector {
  const { upper } = boundsOf(lcp);
  const { origin, owners } = variables;
  const w = multiply(lcp.M, origin).map((value, i) => value + lcp.q.data[i]);
  let literals: string[] | undefined;
  return {
    data: Float64Array.from(owners, (i, k) =>
      variables.signOf(k) ? variables.signOf(k) * w[i] : upper[i] - origin[i],
    ),
    get literals() {
      literals ??= exactOffsets(lcp, variables);
      return literals;
    },
  };
}

/**
 * An LCP with bounds as one with z ≥ 0, at most twice as large. It is monotone if the original is.
 * With `keepsFree`, free variables stay as they are.
 */
export function toStandardLcp(lcp: Lcp, keepsFree = false): StandardForm {
  const variables = new Variables(lcp, keepsFree);
  const { origin, signs, second, owners, isSplit } = variables;
  const { lower, upper } = boundsOf(lcp);
  const floorOf = (i: number): number => (upper[i] === Number.POSITIVE_INFINITY ? lower[i] - origin[i] : 0);
  /** x with its sign, less the second x of a free variable. */
  const combine = (x: ArrayLike<Entry>, i: number): Rational => {
    const [own, other] = [toRational(x[i]), isSplit(i) ? toRational(x[second[i]]) : ZERO];
    return signs[i] > 0 ? subtractRationals(own, other) : subtractRationals(ZERO, own);
  };
  const liftValue = (x: ArrayLike<number>, i: number): number => {
    if (isSplit(i)) return x[i] - x[second[i]];
    return second[i] && x[second[i]] > 0 ? upper[i] : Math.min(origin[i] + signs[i] * x[i], upper[i]);
  };
  const liftFraction = (x: ArrayLike<string>, i: number): Rational => {
    const [low, high] = exactBounds(lcp, i);
    return subtractRationals(low ?? high ?? ZERO, subtractRationals(ZERO, combine(x, i)));
  };
  return {
    problem: {
      kind: "lcp",
      M: denseOnDemand("M", standardMatrix(lcp, variables)),
      q: standardOffsets(lcp, variables),
      ...(keepsFree && { lower: { data: Float64Array.from(owners, floorOf) } }),
    },
    lift({ z: x, exact }) {
      if (!exact) return { z: origin.map((_, i) => liftValue(x, i)) };
      const fractions = Array.from(origin, (_, i) => liftFraction(exact.z, i));
      return { z: fractions.map(rationalToNumber), exact: { z: fractions.map(formatRational) } };
    },
    liftCertificate: (y) => Array.from(origin, (_, i) => formatRational(combine(y, i))),
    restate({ z }) {
      const w = multiply(lcp.M, z);
      const unknownAt = (i: number, k: number): number =>
        variables.signOf(k)
          ? variables.signOf(k) * (z[i] - origin[i])
          : z[i] < upper[i]
            ? 0
            : -w[i] - lcp.q.data[i];
      return { z: owners.map((i, k) => Math.max(unknownAt(i, k), keepsFree ? floorOf(i) : 0)) };
    },
  };
}
