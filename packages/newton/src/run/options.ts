import { BACKEND_OPTION, type Backend, backendNamed } from "@equipath/linalg";
import { withDefaults } from "@equipath/model";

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
  /**
   * `wasm`, `ml-matrix`, or the name of a backend that was registered.
   * @default "wasm"
   */
  readonly backend?: string;
}

/** What factors, and the memory that it may take. */
export interface Resources {
  readonly backend: Backend;
  readonly maxBytes?: number;
}

export function resourcesOf({ backend, maxMemory }: NewtonSettings): Resources {
  return { backend: backendNamed(backend), maxBytes: maxMemory === undefined ? undefined : 1e6 * maxMemory };
}

// The limits have no defaults here: those would become `auto`'s, and change the settings that stored batches are known by.
const OPTIONS = {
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

/** A solver's options, with a factory's settings as their defaults. */
export function optionsWith(solver: string, settings: NewtonSettings): typeof OPTIONS {
  const { backend, ...limits } = withDefaults(solver, { ...OPTIONS, backend: BACKEND_OPTION }, settings);
  // For the same reason `backend` is accepted but not listed, unless the factory was given one.
  return Object.defineProperty(limits, "backend", {
    value: backend,
    enumerable: settings.backend !== undefined,
  });
}
