// A typed array with a buffer of its own costs a system allocation and a finalizer, which for a small game is a
// third of the solve. So small arrays can be cut from one buffer, as Node cuts its `Buffer`s. No part is used twice.
const POOL_BYTES = 16_384;
const MOST_POOLED_BYTES = POOL_BYTES / 8;

let isPooling = false;
let pool = new ArrayBuffer(0);
let free = 0;

export function allocateEntries(length: number): Float64Array {
  const bytes = 8 * length;
  if (!isPooling || bytes > MOST_POOLED_BYTES) return new Float64Array(length);
  if (bytes > free) {
    pool = new ArrayBuffer(POOL_BYTES);
    free = POOL_BYTES;
  }
  free -= bytes;
  return new Float64Array(pool, free, length);
}

/** Calls `parse` with pooling on. Its result must stay away from users, who may transfer or copy a whole buffer. */
export function pooled<Input, Output>(parse: (input: Input) => Output, input: Input): Output {
  isPooling = true;
  try {
    return parse(input);
  } finally {
    isPooling = false;
  }
}
