// What every direct kernel uses: arrays over raw addresses, and the count of work that ends a slice.

@unmanaged
export class Values<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + <usize>index * sizeof<T>());
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + <usize>index * sizeof<T>(), value);
  }
}

export function valuesAt<T>(address: usize): Values<T> {
  return changetype<Values<T>>(address);
}

/** About two milliseconds. A kernel that has done this much returns, and goes on when it is called again. */
const SLICE: f64 = 2e6;

let work: f64 = 0;

export function charge(units: f64): void {
  work += units;
}

export function hasTime(): bool {
  return work < SLICE;
}

/** The work since the last call, in units of about a nanosecond. It starts a new slice. */
export function takeWork(): f64 {
  const done = work;
  work = 0;
  return done;
}
