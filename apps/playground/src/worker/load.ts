import { readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import {
  InputError,
  isMarket,
  isPairingEconomy,
  kindOf,
  nameLists,
  type Problem,
  parseProblem,
  toPlainProblem,
} from "@equipath/model";
import { needsWholePath } from "@equipath/plot";
import { solvers } from "@equipath/solve";
import { sum } from "d3-array";
import { shapeOf, toDraft, toInput } from "../problem/draft.ts";
import { MOST_LINK_BYTES, packLink } from "../problem/link.ts";
import type { Source } from "../problem/source.ts";
import type { Overview } from "../protocol.ts";
import { count } from "../text.ts";
import { listsOnlyPure } from "./census.ts";
import { analyse } from "./game.ts";
import { slicesOf } from "./slices.ts";
import { drawTree } from "./tree.ts";

/** Strategies of all players. Up to this, all equilibria are listed in a moment. */
const MOST_LISTED_UNASKED = 24;

const LONGEST_NAME = 40;

export interface Loaded {
  readonly problem: Problem;
  readonly overview: Overview;
}

async function open(file: File): Promise<{ name: string; content: Uint8Array }> {
  try {
    return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(file.name, "cannot be read: it is a folder, or it has changed. Choose it again");
  }
}

async function read(source: Source): Promise<{ problem: Problem; notes?: string[] }> {
  if (source.type === "draft") return { problem: parseProblem(toInput(source.draft)) };
  if (source.type === "files") return readProblem(await Promise.all(source.files.map(open)), source.options);
  const { family, size, seed, options } = source;
  const title = `${family}, size ${size}, seed ${seed}`;
  return { problem: { ...generate(family, { size, seed, options }), title } };
}

function summarize(problem: Problem): string {
  const { rows, columns } = shapeOf(problem);
  if (problem.kind === "lcp") return `An LCP of size ${rows}`;
  if (problem.kind === "bimatrix") return `A game of ${rows} × ${columns} strategies`;
  if (problem.kind === "extensive")
    return `A game tree of ${count(columns, "player")} and ${count(rows, "node")}`;
  if (problem.kind === "strategic") return `A game of ${problem.payoffs[0].shape.join(" × ")} strategies`;
  const kind = problem.kind === "fisher" ? "A Fisher market" : "An economy";
  return `${kind} of ${count(rows, "trader")} and ${count(columns, "good")}`;
}

/** The first and last name on each side, where a header or a total read as one would stand. */
function outerNames(problem: Problem): string[] {
  return kindOf(problem)
    .nameFields.flatMap((field) => (field === "players" ? [] : nameLists(field, Reflect.get(problem, field))))
    .map(([, names]) => {
      const ends = names.length > 1 ? [names[0], names[names.length - 1]] : names;
      return ends.map((name) => name.slice(0, LONGEST_NAME)).join(" … ");
    });
}

function listingOf(problem: Problem): Overview["listing"] {
  if (isPairingEconomy(problem)) return "on-request";
  if (problem.kind !== "bimatrix" && problem.kind !== "strategic") return undefined;
  const shape =
    problem.kind === "strategic"
      ? problem.payoffs[0].shape
      : [problem.rowPayoffs.rows, problem.rowPayoffs.columns];
  return sum(shape) <= MOST_LISTED_UNASKED ? "unasked" : "on-request";
}

export async function load(source: Source): Promise<Loaded> {
  const { problem, notes = [] } = await read(source);
  const { rows, columns } = shapeOf(problem);
  const isSmall = needsWholePath(problem);
  // Each entry takes at least two bytes, so a larger problem is not even written out.
  const mayFitLink = 2 * rows * columns <= MOST_LINK_BYTES;
  const draft = toDraft(problem);
  const overview: Overview = {
    title: problem.title,
    summary: [
      summarize(problem),
      ...(source.type === "files" && !draft && !isSmall ? outerNames(problem) : []),
    ].join("; "),
    notes,
    isMarket: isMarket(problem),
    isSmall,
    solvers: solvers.filter((solver) => solver.accepts(problem)).map(({ name }) => name),
    hasFractions: !kindOf(problem).whyInexact?.(problem),
    listing: isSmall ? listingOf(problem) : undefined,
    listsOnlyPure: listsOnlyPure(problem),
    game: isSmall && problem.kind === "bimatrix" ? analyse(problem) : undefined,
    tree: problem.kind === "extensive" ? drawTree(problem) : undefined,
    slices: problem.kind === "strategic" ? slicesOf(problem) : undefined,
    draft: source.type === "draft" ? undefined : draft,
    link: mayFitLink ? packLink(JSON.stringify(toPlainProblem(problem))) : undefined,
  };
  return { problem, overview };
}
