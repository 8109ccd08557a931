import { InputError } from "../../errors.ts";
import { sum, type Vector } from "../../matrix.ts";
import { parseVector } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { checkOwned, parseNeeds } from "../market/parse.ts";
import type { FisherMarket } from "../market/types.ts";

function parseAmounts(
  field: string,
  input: unknown,
  noun: string,
  count: number,
  names?: readonly string[],
): Vector {
  const vector = parseVector(field, input);
  const { length } = vector.data;
  if (length !== count) {
    const detail =
      length < count ? `${mention(noun, length, names)} has none` : `there is no ${noun} ${count + 1}`;
    throw new InputError(field, `needs ${count} entries, one a ${noun}, not ${length}: ${detail}`);
  }
  const k = vector.data.findIndex((value) => value < 0);
  if (k >= 0) {
    throw new InputError(
      `${field}, entry ${k + 1}`,
      `is negative (${vector.data[k]}) for ${mention(noun, k, names)}`,
    );
  }
  return vector;
}

export function parseFisherMarket(input: Record<string, unknown>): FisherMarket {
  const needs = parseNeeds(input);
  const budgets = parseAmounts("budgets", input.budgets, "trader", needs.coefficients.rows, needs.traders);
  const supply = parseAmounts("supply", input.supply, "good", needs.coefficients.columns, needs.goods);
  const money = sum(budgets.data);
  if (money === 0) throw new InputError("budgets", "are all zero: no trader can buy anything");
  if (!Number.isFinite(money)) throw new InputError("budgets", "their total is out of range");
  checkOwned("supply", supply.data, needs.goods);
  return { kind: "fisher", ...needs, budgets, supply };
}
