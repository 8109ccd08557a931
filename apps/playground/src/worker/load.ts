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
import { solvers } from "@equipath/solve";
import { shapeOf, toDraft, toInput } from "../problem/draft.ts";
import { MOST_LINK_BYTES, packLink } from "../problem/link.ts";
import type { Source } from "../problem/source.ts";
import type { Overview } from "../protocol.ts";
import { count } from "../text.ts";

/** Strategies of both players, or traders and goods. Up to this, a whole path or a full list of equilibria is cheap. */
const LARGEST_SMALL = 40;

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
  return {
    problem: { ...generate(family, { size, seed, options }), title: `${family}, size ${size}, seed ${seed}` },
  };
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

export async function load(source: Source): Promise<Loaded> {
  const { problem, notes = [] } = await read(source);
  const { rows, columns } = shapeOf(problem);
  const isPairing = isPairingEconomy(problem);
  const isSmall = rows + columns <= LARGEST_SMALL;
  // Each entry takes at least two bytes, so a larger problem is not even written out.
  const mayFitLink = 2 * rows * columns <= MOST_LINK_BYTES;
  const overview: Overview = {
    title: problem.title,
    summary: [summarize(problem), ...(source.type === "files" ? outerNames(problem) : [])].join("; "),
    notes,
    isMarket: isMarket(problem),
    isSmall,
    solvers: solvers.filter((solver) => solver.accepts(problem)).map(({ name }) => name),
    hasFractions: !kindOf(problem).whyInexact?.(problem),
    canEnumerate: (isPairing || problem.kind === "bimatrix") && isSmall,
    draft: source.type === "draft" ? undefined : toDraft(problem),
    link: mayFitLink ? packLink(JSON.stringify(toPlainProblem(problem))) : undefined,
  };
  return { problem, overview };
}
