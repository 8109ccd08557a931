// Helpers for the tables and the samples of every kind.
import type { Description, TextStyle } from "../kind.ts";
import { derivedIn, headingOf, type SolutionField, valueAt } from "../layout.ts";

/** A field of a solution as text, or one entry of it. */
export type Show = (field: string, index?: number) => string;

export function showFields(solution: object, style: TextStyle, exact: object = {}): Show {
  const read = (source: object, field: string, index?: number): unknown => {
    const value = (source as Record<string, unknown[] | undefined>)[field];
    return index === undefined ? value : value?.[index];
  };
  return (field, index) =>
    style.number(read(solution, field, index) as number, read(exact, field, index) as string | undefined);
}

/** A table for each player of a game whose layout is their mixed strategies, and then their payoffs. */
export function describeMixes(
  layout: SolutionField[],
  solution: object,
  style: TextStyle,
  exact?: object,
): Description {
  const [payoffs, exactPayoffs] = [derivedIn<number>(solution, layout), derivedIn<string>(exact, layout)];
  const mixes = layout.filter(({ derived }) => !derived);
  const tables = mixes.map((place, i) => {
    const { field, noun = field, player, names } = place;
    const values = (valueAt(solution, place) ?? []) as number[];
    const fractions = valueAt(exact, place) as string[] | undefined;
    return {
      caption: player ? style.name([player], 0) : headingOf(place),
      summary: `payoff ${style.number(payoffs[i], exactPayoffs[i])}`,
      columns: ["Strategy", "Probability"],
      values,
      row: (a: number) => [style.rowName(names, a, noun), style.number(values[a], fractions?.[a])],
    };
  });
  return { tables, remarks: [] };
}

/** A matrix with semicolons between its rows, which keeps a sample on one line. */
export function rowsFromText(text: string): string[][] {
  return text.split("; ").map((row) => row.split(" "));
}
