// Solvers' options are plain data, so they name their backend.
import type { Backend } from "./backend.ts";
import { mlMatrixBackend } from "./ml-matrix.ts";
import { wasmBackend } from "./wasm/backend.ts";

const BUILT_IN: readonly Backend[] = [wasmBackend, mlMatrixBackend];
const registered = new Map<string, Backend>();
const names: string[] = ["wasm", "ml-matrix"];

/** The `backend` option of every solver that factors. Its choices grow with `registerBackend`. */
export const BACKEND_OPTION: {
  readonly type: "choice";
  readonly choices: readonly string[];
  readonly default: string;
  readonly description: string;
} = {
  type: "choice",
  choices: names,
  default: "wasm",
  description: "The linear algebra: WebAssembly SIMD, plain JavaScript, or a backend that was registered",
};

/**
 * Lets the `backend` option take this backend's name, on this thread.
 * @throws RangeError if it has no name, or that of a built-in backend.
 */
export function registerBackend(backend: Backend): void {
  const { name } = backend;
  if (!name || BUILT_IN.some((own) => own.name === name))
    throw new RangeError(`A backend needs a name of its own, not ${JSON.stringify(name)}`);
  if (!registered.has(name)) names.push(name);
  registered.set(name, backend);
}

export function backendNamed(name = "wasm"): Backend {
  const backend = registered.get(name) ?? BUILT_IN.find((own) => own.name === name);
  if (!backend) throw new RangeError(`No backend is named ${JSON.stringify(name)}`);
  return backend;
}
