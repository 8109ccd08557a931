// Exact arithmetic on doubles, which shares no code with `verify`. A double is an integer over a power of two.

const BITS = 1100n;
const view = new DataView(new ArrayBuffer(8));

/** The double times 2¹¹⁰⁰, which is an integer. */
export function whole(value: number): bigint {
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const size = exponent ? (fraction | (1n << 52n)) << (exponent - 1075n + BITS) : fraction << (BITS - 1074n);
  return value < 0 ? -size : size;
}

export const ONE: bigint = whole(1);

export const sum = (terms: readonly bigint[]): bigint => terms.reduce((total, term) => total + term, 0n);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** Whether `excess` is at most 1e-9 of `scale`. */
export const isSlight = (excess: bigint, scale: bigint): boolean => excess * 1_000_000_000n <= scale;
