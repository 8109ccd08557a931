// Reaching the lists of a solution, and of a problem's names, however deep they lie.

/** One numeric field of a solution, or one list in it. */
export interface SolutionField {
  readonly field: string;
  /** Where the field holds lists within lists, such as one a player: the indices that lead to this list. */
  readonly path?: readonly number[];
  /** Left out for a single number. */
  readonly length?: number;
  /** The user's name for each entry. */
  readonly names?: readonly string[];
  /** What one entry is called where it has no name, such as `good`. Left out, the field's name. */
  readonly noun?: string;
  /** What the list is called, such as `prices` or `player 2`. Left out, the field's name. */
  readonly label?: string;
  /** The user's name for the player whose list it is. */
  readonly player?: string;
  /** It follows from the others, so it is no part of a point. */
  readonly derived?: boolean;
  /** A point may give it in any scale; a solution's sums to 1. */
  readonly anyScale?: boolean;
  /** A start may lack some of its entries, as when a game has gained strategies. They are then 0. */
  readonly mayGrow?: boolean;
}

export type Nested<Value> = Value | Nested<Value>[];

type Container = Record<string | number, unknown> | undefined;

/** What an answer holds at one place of its layout, which may be anything. */
export function valueAt(answer: object | undefined, { field, path = [] }: SolutionField): unknown {
  return path.reduce((value, index) => (value as Container)?.[index], (answer as Container)?.[field]);
}

/** The lists on the way must exist. */
export function setValueAt(answer: object, { field, path = [] }: SolutionField, value: unknown): void {
  const parent = path.length > 0 ? valueAt(answer, { field, path: path.slice(0, -1) }) : answer;
  Reflect.set(parent as object, path.at(-1) ?? field, value);
}

/** `prices`, or `profile 2` for the second list in a field. */
export function placeName({ field, path = [] }: SolutionField): string {
  return [field, ...path.map((index) => index + 1)].join(" ");
}

/** What a list is called at the head of a table, where the user has not named its player. */
export function headingOf({ field, label = field }: SolutionField): string {
  return label[0].toUpperCase() + label.slice(1);
}

/** All of an answer's derived numbers, end to end. In a game in strategic form, they are the players' payoffs. */
export function derivedIn<Value>(answer: object | undefined, layout: readonly SolutionField[]): Value[] {
  return layout.flatMap((place) => (place.derived ? (valueAt(answer, place) as Value) : []));
}

/** Each list of names in a field, with its place: `goods`, or `strategies 2`. */
export function nameLists(field: string, names: unknown): [place: string, names: readonly string[]][] {
  if (!Array.isArray(names) || names.length === 0) return [];
  return Array.isArray(names[0])
    ? names.flatMap((inner, k) => nameLists(`${field} ${k + 1}`, inner))
    : [[field, names]];
}
