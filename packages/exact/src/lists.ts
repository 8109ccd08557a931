export function range(length: number, start = 0): number[] {
  const list: number[] = [];
  for (let k = 0; k < length; k++) list.push(start + k);
  return list;
}

export function total(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}

export function ascending(a: bigint, b: bigint): number {
  return a < b ? -1 : Number(a > b);
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) if (a[k] !== 0n && b[k] !== 0n) sum += a[k] * b[k];
  return sum;
}

export function zeros(length: number): bigint[] {
  return new Array<bigint>(length).fill(0n);
}

/** A list of the given length with `values` at `places`, and zeros elsewhere. */
export function scatter(length: number, places: readonly number[], values: readonly bigint[]): bigint[] {
  const list = zeros(length);
  for (const [k, place] of places.entries()) list[place] = values[k];
  return list;
}
