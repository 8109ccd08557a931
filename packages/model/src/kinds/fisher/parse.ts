import { InputError } from "../../errors.ts";
import { sum, type Vector } from "../../matrix.ts";
import { parseLimits, parseVector } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { checkOwned, parseNeeds } from "../market/parse.ts";
import type { FisherMarket } from "../market/types.ts";

function checkAmounts(
  field: string,
  vector: Vector,
  noun: string,
  count: number,
  names?: readonly string[],
): Vector {
  const { length } = vector.data;
  if (length !== count) {
    const detail =
      length < count ? `${mention(noun, length, names)} has none` : `there is no ${noun} ${count + 1}`;
    throw new InputError(field, `needs ${count} entries, one a ${noun}, not ${length}: ${detail}`);
  }
  for (let k = 0; k < length; k++) {
    if (vector.data[k] >= 0) continue;
    throw new InputError(
      `${field}, entry ${k + 1}`,
      `is negative (${vector.data[k]}) for ${mention(noun, k, names)}`,
    );
  }
  return vector;
}

/** Undefined if no buyer has one, so that every solver takes a market that only spells that out. */
function parseCaps(input: unknown, buyers: number, names?: readonly string[]): Vector | undefined {
  if (input === undefined) return undefined;
  const caps = checkAmounts(
    "caps",
    parseLimits("caps", input, Number.POSITIVE_INFINITY),
    "trader",
    buyers,
    names,
  );
  return caps.data.some(Number.isFinite) ? caps : undefined;
}

export function parseFisherMarket(input: Record<string, unknown>): FisherMarket {
  const needs = parseNeeds(input);
  const budgets = checkAmounts(
    "budgets",
    parseVector("budgets", input.budgets),
    "trader",
    needs.coefficients.rows,
    needs.traders,
  );
  const supply = checkAmounts(
    "supply",
    parseVector("supply", input.supply),
    "good",
    needs.coefficients.columns,
    needs.goods,
  );
  const money = sum(budgets.data);
  if (money === 0) throw new InputError("budgets", "are all zero: no trader can buy anything");
  if (!Number.isFinite(money)) throw new InputError("budgets", "their total is out of range");
  checkOwned("supply", supply.data, needs.goods);
  const caps = parseCaps(input.caps, needs.coefficients.rows, needs.traders);
  return { kind: "fisher", ...needs, budgets, supply, ...(caps && { caps }) };
}
