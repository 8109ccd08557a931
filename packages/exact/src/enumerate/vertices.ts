import { dot, range, scatter, zeros } from "../lists.ts";
import { bitLength, type PivotMeter, productWork, type Steps } from "../meter.ts";
import { Basis } from "../pivoting/basis.ts";
import { tighten, walk } from "../pivoting/face.ts";
import type { System, Vertex } from "../pivoting/system.ts";
import { ENUMERATION } from "../tuning.ts";
import { groupBy } from "./groups.ts";

/** Writing one integer into a key. */
const KEY_WORK = 100;

/** Fraction-free Gauss–Jordan elimination on [C | b], in place: the determinant, and x times it in b. */
function eliminate(rows: bigint[][]): bigint {
  const size = rows.length;
  let determinant = 1n;
  for (let k = 0; k < size; k++) {
    let found = k;
    while (found < size && rows[found][k] === 0n) found++;
    if (found === size) return 0n;
    const top = rows[found];
    rows[found] = rows[k];
    rows[k] = top;
    for (let i = 0; i < size; i++) {
      const row = rows[i];
      if (i === k) continue;
      for (let j = k + 1; j <= size; j++) row[j] = (row[j] * top[k] - row[k] * top[j]) / determinant;
    }
    determinant = top[k];
  }
  return determinant;
}

/** The one point at which the variables are zero, feasible or not, if they make a small regular system. */
function solePoint(system: System, zero: readonly number[], meter: PivotMeter): Vertex | undefined {
  const { columns, rhs } = system;
  if (zero.length !== columns) return undefined;
  const tight = zero.filter((variable) => variable >= columns).map((variable) => variable - columns);
  const isZero = new Set(zero);
  const used = range(columns).filter((j) => !isZero.has(j));
  const entries = used.map((j) => system.column(j).numerators);
  const rowAt = (i: number): bigint[] => entries.map((column) => column[i]);
  const rows = tight.map((i) => rowAt(i).concat(rhs.numerators[i]));
  const bits = rows.reduce((sum, row) => sum + bitLength(dot(row, row)) / 2, 0);
  const work = (used.length ** 3 + used.length * rhs.numerators.length) * 2 * productWork(bits);
  if (work > ENUMERATION.eliminationWork) return undefined;
  meter.add(work);
  const signed = eliminate(rows);
  if (signed === 0n) return undefined;
  const sign = signed < 0n ? -1n : 1n;
  const x = rows.map((row) => sign * row[used.length]);
  const values = zeros(columns).concat(rhs.numerators.map((b, i) => sign * signed * b - dot(rowAt(i), x)));
  for (let k = 0; k < used.length; k++) values[used[k]] = x[k];
  return { values, determinant: sign * signed };
}

function* eachVertexOfFace(
  system: System,
  zero: readonly number[],
  meter: PivotMeter,
  visit: (vertex: Vertex) => Steps<void>,
): Steps<void> {
  // Without ties, every face that the search asks about is a point or empty.
  const point = solePoint(system, zero, meter);
  if (point) {
    const isOrigin = zero.every((variable) => variable < system.columns);
    if (!isOrigin && point.values.every((value) => value >= 0n)) yield* visit(point);
    return;
  }
  const face = yield* tighten({ basis: Basis.origin(system, meter), fixed: new Set() }, zero);
  if (!face) return;
  yield* walk(face, function* ({ state }) {
    if (state.used.length > 0) yield* visit(state);
  });
}

/** The x's, in groups that share a column. Looking for twins pays only where the x's outnumber the rows. */
function* twinsAmong(system: System, variables: readonly number[], meter: PivotMeter): Steps<number[][]> {
  const rows = system.rhs.numerators.length;
  if (variables.length <= rows) return variables.map((j) => [j]);
  const keys: string[] = [];
  for (const j of variables) {
    keys[j] = system.column(j).numerators.join();
    if (meter.add(rows * KEY_WORK)) yield meter.step();
  }
  return Array.from(groupBy(variables, (j) => keys[j]).values());
}

/** Every way to take one member of each group. */
function* selections(groups: readonly number[][]): Generator<number[]> {
  const places = groups.map(() => 0);
  for (let turning = 0; turning >= 0; ) {
    yield places.map((place, k) => groups[k][place]);
    turning = groups.length - 1;
    while (turning >= 0 && ++places[turning] === groups[turning].length) places[turning--] = 0;
  }
}

/**
 * Visits the vertices, but for the origin, of the face on which these variables are zero. Some may repeat.
 * A vertex uses at most one of the x's that share a column, and any will do. So the search runs on one of each,
 * and without the x's that are zero, which in a lopsided game leaves very few.
 */
export function* eachVertex(
  system: System,
  zero: readonly number[],
  meter: PivotMeter,
  visit: (vertex: Vertex) => Steps<void>,
): Steps<void> {
  const { columns, rhs } = system;
  const isZero = new Uint8Array(columns + rhs.numerators.length);
  for (const variable of zero) isZero[variable] = 1;
  const twins = yield* twinsAmong(
    system,
    range(columns).filter((j) => !isZero[j]),
    meter,
  );
  const reduced: System = { columns: twins.length, rhs, column: (k) => system.column(twins[k][0]) };
  const tight = zero.filter((variable) => variable >= columns).map((slack) => slack - columns + twins.length);
  yield* eachVertexOfFace(reduced, tight, meter, function* ({ values, determinant }) {
    const used = range(twins.length).filter((k) => values[k] > 0n);
    const amounts = used.map((k) => values[k]);
    const slacks = values.slice(twins.length);
    for (const chosen of selections(used.map((k) => twins[k]))) {
      if (meter.add(isZero.length * KEY_WORK)) yield meter.step();
      yield* visit({ values: scatter(columns, chosen, amounts).concat(slacks), determinant });
    }
  });
}
