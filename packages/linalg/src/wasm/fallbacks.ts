let count = 0;

/** Passes on what stands in for WebAssembly, and counts that. */
export function fallBackTo<T>(substitute: T): T {
  count++;
  return substitute;
}

/** How often this thread has used plain JavaScript because it was refused WebAssembly memory. */
export function fallbackCount(): number {
  return count;
}
