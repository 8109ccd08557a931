import { type Entry, exactEntry, type FlatTree, type Problem, type StrategicGame } from "@equipath/model";
import { forEachCellByColumns } from "../games.ts";
import { toGambitLabel, toPlacedLabel } from "../labels.ts";

/** Gambit rejects a plus sign, also in an exponent, and an exponent on a number that starts with a point. */
export const gambitNumber = (entry: Entry): string =>
  String(entry)
    .replaceAll("+", "")
    .replace(/^(-?)\./, (_, sign) => `${sign}0.`);

/** Gambit 16.7 first numbers a table's players and strategies, and refuses a name that a later one still has. */
function isLaterNumber(name: string, place: number, count: number): boolean {
  return /^[1-9]\d*$/.test(name) && Number(name) > place && Number(name) <= count;
}

export function gambitLabels(
  names: readonly string[] | undefined,
  count: number,
  isTaken: typeof isLaterNumber = isLaterNumber,
): string {
  const labels = Array.from({ length: count }, (_, k) => {
    const name = names?.[k] ?? "";
    return isTaken(name, k + 1, count) ? toPlacedLabel(name, k + 1) : toGambitLabel(name);
  });
  return `{ ${labels.join(" ")} }`;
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

/** A tree's probabilities in Gambit's order, in which a player's sets stand as their first nodes do. */
function inGambitOrder({ setsOf, firstAction }: FlatTree, profile: readonly Entry[]): Entry[] {
  let at = 0;
  return setsOf.flatMap((sets) => {
    const lists = Array.from(sets, (set) => {
      const start = at;
      at += firstAction[set + 1] - firstAction[set];
      return { set, probabilities: profile.slice(start, at) };
    });
    return lists.sort((a, b) => a.set - b.set).flatMap(({ probabilities }) => probabilities);
  });
}

function lineOf(probabilities: readonly Entry[]): string {
  return ["NE", ...probabilities.map(gambitNumber)].join(",");
}

/** Gambit's line for a problem's profile, as its kind lists it. */
export function profileLine(problem: Problem, profile: readonly Entry[]): string {
  return lineOf("nodes" in problem ? inGambitOrder(problem.nodes, profile) : profile);
}

/** An equilibrium as Gambit's tools print it, `NE,1/2,1/2,1/3,2/3`, with no line end. */
export function gambitLine(
  point:
    | { readonly row: readonly Entry[]; readonly column: readonly Entry[] }
    | { readonly profile: readonly (readonly Entry[])[] },
): string {
  return lineOf("profile" in point ? point.profile.flat() : [...point.row, ...point.column]);
}
