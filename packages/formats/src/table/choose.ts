// Choosing among the readings of a problem's tables, by the shapes that the problem needs.
import type { CellError } from "../errors.ts";
import type { Kind } from "../options.ts";
import type { Draft, Shape } from "./table.ts";

const isVector = ({ rows, columns }: Shape, length: number): boolean =>
  Math.min(rows, columns) === 1 && rows * columns === length;

/** Whether the shapes of one table or two make a problem of this kind. */
export function fits(kind: Kind, [first, second]: readonly Shape[]): boolean {
  const { rows, columns } = first;
  if (kind === "lcp") return second ? rows === columns && isVector(second, rows) : columns === rows + 1;
  if (kind === "fisher") return !second || isVector(second, rows);
  if (second) return second.rows === rows && second.columns === columns;
  return (kind !== "economy" && kind !== "symmetric") || rows === columns;
}

export interface Choice {
  readonly drafts: readonly Draft[];
  /** The other readings that would fit, and how to ask for each. */
  readonly hints: readonly CellError[];
  readonly isFit: boolean;
}

const weight = (drafts: readonly Draft[]): number =>
  drafts.reduce((sum, { likely, lastResort }) => sum + (likely ? 1 : 0) - (lastResort ? 3 : 0), 0);

/** The other readings of each table, which fit if it is changed alone or all are changed alike. */
function hintsFor(chosen: readonly Draft[], isFit: (shapes: readonly Shape[]) => boolean): CellError[] {
  return chosen.flatMap(({ alternatives = [] }, k) => {
    const other = alternatives.find(
      (shape) => isFit(chosen.with(k, { ...chosen[k], ...shape })) || isFit(chosen.map(() => shape)),
    );
    return other ? [other.hint] : [];
  });
}

/**
 * The one reading of each table that gives the problem its shape, or else the likeliest.
 * @throws CellError if nothing decides between two
 */
export function choose(
  [firsts, seconds]: readonly Draft[][],
  isFit: (shapes: readonly Shape[]) => boolean,
): Choice {
  const all = firsts.flatMap((first) => (seconds ? seconds.map((second) => [first, second]) : [[first]]));
  const fitting = all.filter(isFit);
  const most = Math.max(...fitting.map(weight));
  const best = fitting.filter((drafts) => weight(drafts) === most);
  const doubt = best.flat().find((draft) => draft.doubt && !draft.lastResort)?.doubt;
  if (best.length > 1 && doubt) throw doubt;
  const drafts = best[0] ?? all[0];
  const hints = hintsFor(drafts, isFit);
  const isOrdinary = (draft: Draft): boolean => draft.lastResort || Math.min(draft.rows, draft.columns) > 1;
  const rival = fitting.flat().find((draft) => !drafts.includes(draft) && draft.doubt && isOrdinary(draft));
  if (rival?.doubt && hints.length === 0) hints.push(rival.doubt);
  // Labels and totals may both be in the way, so that no one step fits.
  if (best.length === 0 && hints.length === 0) hints.push(...hintsFor(drafts, () => true));
  return { drafts, hints, isFit: best.length > 0 };
}
