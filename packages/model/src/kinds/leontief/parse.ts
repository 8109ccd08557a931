import { InputError } from "../../errors.ts";
import { parseMatrix } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { supplyOf } from "../market/amounts.ts";
import { checkNonNegative, checkOwned, parseNeeds } from "../market/parse.ts";
import type { Economy } from "../market/types.ts";

export function parseEconomy(input: Record<string, unknown>): Economy {
  const needs = parseNeeds(input);
  const { rows, columns } = needs.coefficients;
  if (input.endowments === undefined) {
    if (rows === columns) return { kind: "leontief", ...needs };
    throw new InputError(
      "coefficients",
      `is ${rows} × ${columns}, not square: each trader owns one good, unless "endowments" says who owns what`,
    );
  }
  const endowments = parseMatrix("endowments", input.endowments);
  if (endowments.rows !== rows || endowments.columns !== columns) {
    const odd =
      endowments.rows === rows
        ? mention("good", Math.min(columns, endowments.columns), needs.goods)
        : mention("trader", Math.min(rows, endowments.rows), needs.traders);
    throw new InputError(
      "endowments",
      `is ${endowments.rows} × ${endowments.columns}, but coefficients is ${rows} × ${columns}: ${odd} is in only one`,
    );
  }
  checkNonNegative("endowments", endowments, needs);
  const economy: Economy = { kind: "leontief", ...needs, endowments };
  checkOwned("endowments", supplyOf(economy), needs.goods);
  return economy;
}
