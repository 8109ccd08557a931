// Exact arithmetic for judging answers, which shares no code with the product. A fraction is [top, bottom].
const gcd = (a, b) => {
  let [x, y] = [a < 0n ? -a : a, b];
  while (y) [x, y] = [y, x % y];
  return x;
};
const reduced = (top, bottom) => {
  const divisor = gcd(top, bottom);
  return [top / divisor, bottom / divisor];
};

/** A number as JSON writes it, or a text such as "2/3". */
export function fraction(value) {
  const [first, second] = String(value).split("/");
  if (second) return over(fraction(first), fraction(second));
  const [, digits, decimals = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(first);
  const power = BigInt(Number(exponent) - decimals.length);
  const top = BigInt(digits + decimals);
  return power < 0n ? reduced(top, 10n ** -power) : [top * 10n ** power, 1n];
}

export const ZERO = [0n, 1n];
export const ONE = [1n, 1n];
export const plus = ([a, b], [c, d]) => reduced(a * d + c * b, b * d);
export const minus = (x, [c, d]) => plus(x, [-c, d]);
export const times = ([a, b], [c, d]) => reduced(a * c, b * d);
export const over = (x, [c, d]) => times(x, c < 0n ? [-d, -c] : [d, c]);
export const sum = (values) => values.reduce(plus, ZERO);
export const larger = (x, y) => (minus(x, y)[0] >= 0n ? x : y);

export function toNumber([top, bottom]) {
  const shift = 25 - String(top).length + String(bottom).length;
  const scaled = shift > 0 ? (top * 10n ** BigInt(shift)) / bottom : top / (bottom * 10n ** BigInt(-shift));
  return Number(`${scaled}e${-shift}`);
}

/** Weights, scaled to sum to exactly 1. */
export function distribution(weights) {
  const exact = weights.map(fraction);
  const total = sum(exact);
  return exact.map((weight) => over(weight, total));
}
