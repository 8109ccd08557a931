import { CHANCE, NONE, type Tree } from "./types.ts";

/** Whether each set at which a player has a choice is a single node. */
export function hasPerfectInformation({ nodes }: Tree): boolean {
  const { setAt, owner, firstAction } = nodes;
  for (let node = 0, met = 0; node < setAt.length; node++) {
    const set = setAt[node];
    if (set === met) met++;
    else if (set !== NONE && owner[set] !== CHANCE && firstAction[set + 1] - firstAction[set] > 1)
      return false;
  }
  return true;
}
