// Games of many players, worked out with none of the product's code.

/** Nested payoffs for each player, from a function of the player and the profile. */
export function gameOf(shape, payoff) {
  const nest = (i, profile) =>
    profile.length === shape.length
      ? payoff(i, profile)
      : Array.from({ length: shape[profile.length] }, (_, a) => nest(i, [...profile, a]));
  return { kind: "strategic", payoffs: shape.map((_, i) => nest(i, [])) };
}

const toNumber = (entry) => `${entry}`.split("/").reduce((top, bottom) => top / bottom);

/** What each strategy of each player earns against the others' mixes. */
export function earnings({ payoffs }, profile) {
  const mean = (list, mixes) =>
    mixes.length === 0
      ? Number(toNumber(list))
      : mixes[0].reduce((total, p, a) => (p === 0 ? total : total + p * mean(list[a], mixes.slice(1))), 0);
  const pure = (i, a) => profile[i].map((_, b) => +(a === b));
  return profile.map((mix, i) => mix.map((_, a) => mean(payoffs[i], profile.with(i, pure(i, a)))));
}

/** The most that any player gains by deviating. */
export function largestGain(game, profile) {
  const gains = earnings(game, profile).map(
    (values, i) => Math.max(...values) - values.reduce((total, value, a) => total + value * profile[i][a], 0),
  );
  return Math.max(...gains);
}

export const distance = (one, other) => Math.max(...one.flat().map((p, k) => Math.abs(p - other.flat()[k])));

/** Jordan's game: 1 matches 2, 2 matches 3, and 3 avoids 1. Its only equilibrium is the even mix. */
export const jordan = gameOf([2, 2, 2], (i, s) => +((s[i] === s[(i + 1) % 3]) !== (i === 2)));

/** Each of n volunteers at a cost of 1/2, and all gain 1 if anyone does. */
export const volunteers = (n) => gameOf(Array(n).fill(2), (i, s) => +s.includes(0) - (s[i] === 0 ? 0.5 : 0));
