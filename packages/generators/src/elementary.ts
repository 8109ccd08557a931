// Engines may differ in the last bit of Math.exp, Math.log and Math.sin, and among millions of draws some such
// bit would survive any rounding. These use only +, −, × and ÷, which every platform rounds alike.

/** For |x| up to a few hundred. */
export function exp(x: number): number {
  let doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * Math.LN2;
  let value = 1;
  for (let k = 13; k > 0; k--) value = 1 + value * (rest / k);
  for (; doublings > 0; doublings--) value *= 2;
  for (; doublings < 0; doublings++) value /= 2;
  return value;
}

/** For x in (0, 1], by the series of 2·artanh. */
export function log(x: number): number {
  let [scaled, doublings] = [x, 0];
  for (; scaled < Math.SQRT1_2; doublings++) scaled *= 2;
  const ratio = (scaled - 1) / (scaled + 1);
  let series = 0;
  for (let k = 21; k > 0; k -= 2) series = 1 / k + ratio * ratio * series;
  return 2 * ratio * series - doublings * Math.LN2;
}

/** For |x| up to a few turns. */
export function sin(x: number): number {
  const rest = x - 2 * Math.PI * Math.round(x / (2 * Math.PI));
  let series = 1;
  for (let k = 28; k > 0; k -= 2) series = 1 - (series * rest * rest) / (k * (k + 1));
  return rest * series;
}
