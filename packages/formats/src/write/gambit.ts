import { type Entry, exactEntry, type Game } from "@equipath/model";
import { toGambitLabel } from "../labels.ts";

/** Gambit rejects a plus sign, also in an exponent, and an exponent on a number that starts with a point. */
const toNumber = (entry: Entry): string =>
  String(entry)
    .replaceAll("+", "")
    .replace(/^(-?)\./, (_, sign) => `${sign}0.`);

function labels(names: readonly string[] | undefined, count: number): string {
  return `{ ${Array.from({ length: count }, (_, k) => toGambitLabel(names?.[k] ?? "")).join(" ")} }`;
}

export function writeNfg(game: Game): string {
  const { rowPayoffs, columnPayoffs, rowStrategies, columnStrategies } = game;
  const { rows, columns } = rowPayoffs;
  const lines = [
    `NFG 1 R ${toGambitLabel(game.title ?? "")} ${labels(game.players, 2)}`,
    rowStrategies || columnStrategies
      ? `{ ${labels(rowStrategies, rows)} ${labels(columnStrategies, columns)} }`
      : `{ ${rows} ${columns} }`,
    ...(game.comment ? [toGambitLabel(game.comment)] : []),
    "",
  ];
  for (let j = 0; j < columns; j++) {
    const payoffs: string[] = [];
    for (let cell = j; cell < rows * columns; cell += columns) {
      payoffs.push(toNumber(exactEntry(rowPayoffs, cell)), toNumber(exactEntry(columnPayoffs, cell)));
    }
    lines.push(payoffs.join(" "));
  }
  return `${lines.join("\n")}\n`;
}

export function profileLine(probabilities: readonly Entry[]): string {
  return ["NE", ...probabilities.map(toNumber)].join(",");
}

/** An equilibrium as Gambit's tools print it, `NE,1/2,1/2,1/3,2/3`, with no line end. */
export function gambitLine(profile: {
  readonly row: readonly Entry[];
  readonly column: readonly Entry[];
}): string {
  return profileLine([...profile.row, ...profile.column]);
}
