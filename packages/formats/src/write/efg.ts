import {
  CHANCE,
  exactChance,
  exactEntry,
  type FlatTree,
  formatRational,
  NONE,
  type Tree,
  toRational,
} from "@equipath/model";
import { toGambitLabel, uniqueLabels } from "../labels.ts";
import { gambitLabels, gambitNumber } from "./gambit.ts";

/** Lines that are joined at a time, so that the small strings die young. */
const BATCH = 4096;

const label = (name: string | undefined): string => (name ? toGambitLabel(name) : '""');

/** What follows a node's name at each set. Gambit needs chance's probabilities to sum to exactly 1. */
function describeSets(tree: FlatTree): string[] {
  const { owner, firstAction, actionNames, setNames } = tree;
  const chance = exactChance(tree).map((scaled, action) => {
    const [written, fraction] = [exactEntry(tree.chance, action), formatRational(scaled)];
    return formatRational(toRational(written)) === fraction ? gambitNumber(written) : fraction;
  });
  const numbers = new Int32Array(owner.length);
  for (const sets of [...tree.setsOf, owner.map((_, set) => set).filter((set) => owner[set] === CHANCE)])
    for (let k = 0; k < sets.length; k++) numbers[sets[k]] = k + 1;
  const setLabels = Array.from({ length: tree.playerCount + 1 }, uniqueLabels);
  return Array.from(owner, (player, set) => {
    const actions = actionNames
      .slice(firstAction[set], firstAction[set + 1])
      .map((name, k) => label(name) + (player === CHANCE ? ` ${chance[firstAction[set] + k]}` : ""));
    return `${player === CHANCE ? "" : `${player + 1} `}${numbers[set]} ${setLabels[player + 1](setNames[set])} { ${actions.join(" ")} } `;
  });
}

function describeOutcome({ payoffs, playerCount, outcomeNames }: FlatTree, outcome: number): string {
  if (outcome === NONE) return "0";
  const entries: string[] = [];
  for (let p = 0; p < playerCount; p++)
    entries.push(gambitNumber(exactEntry(payoffs, outcome * playerCount + p)));
  return `${outcome + 1} ${label(outcomeNames.get(outcome))} { ${entries.join(", ")} }`;
}

export function writeEfg({ nodes: tree, title, comment, players }: Tree): string {
  const { setAt, owner } = tree;
  const sets = describeSets(tree);
  const nodeLabel = uniqueLabels();
  const playerLabels = gambitLabels(players, tree.playerCount, (name) => name === "Chance");
  let text = `EFG 2 R ${label(title)} ${playerLabels}\n${label(comment)}\n\n`;
  for (let first = 0; first < setAt.length; first += BATCH) {
    const lines = Array.from(setAt.subarray(first, first + BATCH), (set, k) => {
      const type = set === NONE ? "t" : owner[set] === CHANCE ? "c" : "p";
      const outcome = describeOutcome(tree, tree.outcomeAt[first + k]);
      return `${type} ${nodeLabel(tree.nodeNames.get(first + k))} ${set === NONE ? "" : sets[set]}${outcome}\n`;
    });
    text += lines.join("");
  }
  return text;
}
