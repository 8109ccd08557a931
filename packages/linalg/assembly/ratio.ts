// Harris's ratio test. Few entries change its outcome, so pairs are screened at once and only those looked at.

export function leastRatio(values: usize, rates: usize, count: i32, factor: f64, zero: f64, slack: f64): f64 {
  const factors = f64x2.splat(factor);
  const zeros = f64x2.splat(zero);
  const slacks = f64x2.splat(slack);
  const end = <usize>count * 8;
  let bound = f64.MAX_VALUE;
  for (let k: usize = 0; k < end; k += 8) {
    const bounds = f64x2.splat(bound);
    for (; k + 16 < end; k += 16) {
      const rate = f64x2.mul(factors, v128.load(rates + k));
      const room = f64x2.add(f64x2.pmax(f64x2.splat(0), v128.load(values + k)), slacks);
      if (v128.any_true(v128.and(f64x2.gt(rate, zeros), f64x2.lt(room, f64x2.mul(bounds, rate))))) break;
    }
    const rate = factor * load<f64>(rates + k);
    const value = load<f64>(values + k);
    const room = value > 0 ? value + slack : slack;
    if (rate > zero && room < bound * rate) bound = room / rate;
  }
  return bound;
}

export function fastestWithin(
  values: usize,
  rates: usize,
  count: i32,
  factor: f64,
  zero: f64,
  step: f64,
): i32 {
  const factors = f64x2.splat(factor);
  const steps = f64x2.splat(step);
  const end = <usize>count * 8;
  let best = -1;
  let fastest = zero;
  for (let k: usize = 0; k < end; k += 8) {
    const least = f64x2.splat(fastest);
    for (; k + 16 < end; k += 16) {
      const rate = f64x2.mul(factors, v128.load(rates + k));
      const isReached = f64x2.le(v128.load(values + k), f64x2.mul(steps, rate));
      if (v128.any_true(v128.and(f64x2.gt(rate, least), isReached))) break;
    }
    const rate = factor * load<f64>(rates + k);
    if (rate > fastest && load<f64>(values + k) <= step * rate) {
      best = i32(k / 8);
      fastest = rate;
    }
  }
  return best;
}
