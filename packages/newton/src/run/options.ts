export interface NewtonSettings {
  /**
   * Steps before giving up. Each is one factorization.
   * @default 10000
   */
  readonly maxIterations?: number;
  /**
   * Megabytes that a factorization may take. One that needs more is refused before any is taken.
   * @default 4294, all that WebAssembly reaches
   */
  readonly maxMemory?: number;
}

export const DEFAULT_ITERATIONS = 10_000;

export function maxBytesOf({ maxMemory }: NewtonSettings): number | undefined {
  return maxMemory === undefined ? undefined : 1e6 * maxMemory;
}

// No defaults here: they would become `auto`'s, and change the settings that stored batches are known by.
export const OPTIONS = {
  maxIterations: {
    type: "integer",
    min: 1,
    description: "Newton steps on an LCP before giving up; 10000 if left out",
  },
  maxMemory: {
    type: "number",
    min: 0,
    description:
      "Megabytes that the factors of an LCP's matrix may take; 4294 if left out, which is the most",
  },
} as const;
