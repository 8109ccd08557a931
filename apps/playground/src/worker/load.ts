import { type Reading, readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import { InputError, nameLists, type Problem, parseProblem, toPlainProblem } from "@equipath/model";
import { kindOf, whyInexact } from "@equipath/model/internal";
import { needsWholePath } from "@equipath/plot";
import { solvers } from "@equipath/solve";
import { toDraft, toInput } from "../problem/draft.ts";
import { MOST_LINK_BYTES, packLink } from "../problem/link.ts";
import type { Source } from "../problem/source.ts";
import type { Overview } from "../protocol.ts";
import { capitalized } from "../text.ts";
import { listsOnlyPure } from "./census.ts";
import { OVERVIEWS } from "./kinds.ts";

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

async function read(source: Source): Promise<Pick<Reading, "problem" | "noteWordings">> {
  if (source.type === "draft") return { problem: parseProblem(toInput(source.draft)) };
  if (source.type === "files") return readProblem(await Promise.all(source.files.map(open)), source.options);
  const { family, size, seed, options } = source;
  const title = `${family}, size ${size}, seed ${seed}`;
  return { problem: { ...generate(family, { size, seed, options }), title } };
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
  const { problem, noteWordings: notes = [] } = await read(source);
  const { noun, size, market } = kindOf(problem);
  const {
    summary = capitalized(noun(problem)[0]),
    listing,
    ...pictures
  } = OVERVIEWS[problem.kind]?.(problem as never) ?? {};
  const isSmall = needsWholePath(problem);
  // Each entry takes at least two bytes, so a larger problem is not even written out.
  const largestDense = MOST_LINK_BYTES / 2;
  const plain = size(problem).entries <= largestDense && toPlainProblem(problem, { largestDense });
  const draft = toDraft(problem);
  const overview: Overview = {
    title: problem.title,
    summary: [summary, ...(source.type === "files" && !draft && !isSmall ? outerNames(problem) : [])].join(
      "; ",
    ),
    notes,
    isMarket: market !== undefined,
    isSmall,
    solvers: solvers.filter((solver) => solver.accepts(problem)).map(({ name }) => name),
    hasFractions: !whyInexact(problem),
    listing: isSmall ? listing : undefined,
    listsOnlyPure: listing !== undefined && listsOnlyPure(problem),
    ...pictures,
    draft: source.type === "draft" ? undefined : draft,
    link: plain ? packLink(JSON.stringify(plain)) : undefined,
  };
  return { problem, overview };
}
