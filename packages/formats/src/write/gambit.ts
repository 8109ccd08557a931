import { type Entry, exactEntry, type StrategicGame } from "@equipath/model";
import { forEachCellByColumns } from "../games.ts";
import { toGambitLabel } from "../labels.ts";

/** Gambit rejects a plus sign, also in an exponent, and an exponent on a number that starts with a point. */
export const gambitNumber = (entry: Entry): string =>
  String(entry)
    .replaceAll("+", "")
    .replace(/^(-?)\./, (_, sign) => `${sign}0.`);

export function gambitLabels(names: readonly string[] | undefined, count: number): string {
  return `{ ${Array.from({ length: count }, (_, k) => toGambitLabel(names?.[k] ?? "")).join(" ")} }`;
}

export function writeNfg({ title = "", comment, players, strategies, payoffs }: StrategicGame): string {
  const { shape } = payoffs[0];
  const sides = strategies ? strategies.map((names) => gambitLabels(names, names.length)) : shape;
  const lines = [
    `NFG 1 R ${toGambitLabel(title)} ${gambitLabels(players, shape.length)}`,
    `{ ${sides.join(" ")} }`,
    ...(comment ? [toGambitLabel(comment)] : []),
    "",
  ];
  const line: string[] = [];
  forEachCellByColumns(shape, (cell) => {
    for (const own of payoffs) line.push(gambitNumber(exactEntry(own, cell)));
    if (line.length === shape[0] * shape.length) lines.push(line.splice(0).join(" "));
  });
  return `${lines.join("\n")}\n`;
}

export function profileLine(probabilities: readonly Entry[]): string {
  return ["NE", ...probabilities.map(gambitNumber)].join(",");
}

/** An equilibrium as Gambit's tools print it, `NE,1/2,1/2,1/3,2/3`, with no line end. */
export function gambitLine(
  point:
    | { readonly row: readonly Entry[]; readonly column: readonly Entry[] }
    | { readonly profile: readonly (readonly Entry[])[] },
): string {
  return profileLine("profile" in point ? point.profile.flat() : [...point.row, ...point.column]);
}
