import { InputError } from "@equipath/model";
import { type Message, refusal, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { isNumberOrPair } from "../table/cells.ts";
import type { Grid } from "../table/grid.ts";
import { fieldInName } from "../table/names.ts";

/** The sheets to read: those asked for, or else the one or two that hold numbers. */
export function pickSheets(
  name: string,
  sheets: Grid[],
  most: number,
  options: ReadOptions,
  notes: Message[],
): Grid[] {
  const list = (some: Grid[]): string =>
    some
      .map((grid) => `${sheets.indexOf(grid) + 1} is${grid.source.slice(`${name}, sheet`.length)}`)
      .join(", ");
  if (options.sheet !== undefined) {
    const picked = [options.sheet].flat().map((number) => sheets[number - 1]);
    if ((most > 1 || picked.length === 1) && picked.every(Boolean)) return picked;
    throw refusal(
      name,
      say`${set("sheet")} takes ${most > 1 ? "some" : "one"} of its sheets' numbers: ${list(sheets)}`,
    );
  }
  const filled = sheets.filter(({ rows }) => rows.some(({ cells }) => cells.some(isNumberOrPair)));
  if (filled.length === 0) throw new InputError(name, "has no sheet with numbers");
  // Two sheets of an economy may as well be two economies.
  const isOneTable = options.as === "zero-sum" || options.as === "symmetric";
  const takesTwo =
    options.as === "economy"
      ? /endowment[^,]*$/i.test(filled[1]?.source ?? "")
      : !isOneTable && options.as !== "fisher";
  const areVectors =
    most > 1 && filled.length > 2 && filled.slice(1).every((grid) => fieldInName(grid.source));
  if (filled.length > (takesTwo ? most : 1) && !areVectors) {
    const both = most > 1 && !isOneTable ? say`, or ${set("sheet", "1,2")} for two tables` : "";
    throw refusal(
      name,
      say`has ${filled.length} sheets with numbers (${list(filled)}): choose, as in ${set("sheet", 1)}${both}`,
    );
  }
  for (const grid of sheets) {
    if (grid.rows.length > 0 && !filled.includes(grid))
      notes.push(`${grid.source}: skipped, as it holds no numbers`);
  }
  return filled;
}
