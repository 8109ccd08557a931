import { families } from "@equipath/generators";
import { InputError, LIMITS, quote } from "@equipath/model";
import { optionsInForce } from "../plan.ts";
import type { Entry } from "./entry.ts";

/** A family's problem at every size, with every seed. Workers generate them, so none is stored or sent. */
export interface Sweep {
  readonly family: string;
  readonly sizes: readonly number[];
  /** @default [1] */
  readonly seeds?: readonly number[];
  /** The family's own options, such as `rho`. */
  readonly options?: object;
}

/** Handing over a group costs more than listing a problem. */
const GROUP_SIZE = 256;

function integersOf(place: string, list: unknown): Set<number> {
  if (Array.isArray(list) && list.length > 0 && list.every(Number.isSafeInteger)) return new Set(list);
  throw new InputError(place, "must be a list of one or more integers");
}

/** One pass over a batch's sweeps. Where they overlap, a problem is met once. */
export class SweepWalk {
  private readonly earlier: { label: string; sizes: Set<number>; seeds: Set<number> }[] = [];

  /** @throws InputError */
  *entries(sweep: Sweep): Generator<Entry[]> {
    const { family: name, sizes: sizeList, seeds: seedList = [1], options: given, ...unknown } = sweep;
    for (const key of Object.keys(unknown)) {
      throw new InputError(quote(key), "is not a field of a sweep, which has family, sizes, seeds, options");
    }
    const family = families.find((known) => known.name === name);
    if (!family) {
      const names = families.map((known) => known.name).join(", ");
      throw new InputError("family", `must be one of ${names}, not ${quote(name)}`);
    }
    const options = optionsInForce(name, family.options, given);
    const [sizes, seeds] = [integersOf("sizes", sizeList), integersOf("seeds", seedList)];
    for (const size of sizes) {
      if (size >= family.smallestSize && size <= LIMITS.dimension) continue;
      throw new InputError(
        "sizes",
        `must be from ${family.smallestSize} to ${LIMITS.dimension}, not ${size}`,
      );
    }
    const chosen = Object.entries(options).filter(([key, value]) => value !== family.options[key].default);
    const label = [name, ...chosen.map(([key, value]) => `${key}=${value}`)].join(" ");
    const rivals = this.earlier.filter((other) => other.label === label);
    this.earlier.push({ label, sizes, seeds });
    const group: Entry[] = [];
    // Each seed takes all the sizes in turn, so that the time so far is a fair guide to the time left.
    for (const seed of seeds) {
      for (const size of sizes) {
        if (rivals.some((other) => other.sizes.has(size) && other.seeds.has(seed))) continue;
        group.push({
          source: `${label} size=${size} seed=${seed}`,
          load: () => ({ type: "generated", family: name, size, seed, options }),
        });
        if (group.length === GROUP_SIZE) yield group.splice(0);
      }
    }
    if (group.length > 0) yield group;
  }
}
