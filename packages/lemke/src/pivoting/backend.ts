import { BACKEND_OPTION as CHOICE } from "@equipath/linalg";
import type { OptionSpec } from "@equipath/model";

/** A built-in backend, or one given to `registerBackend`. */
export type BackendName = "wasm" | "ml-matrix" | (string & {});

export const BACKEND_OPTION: OptionSpec = {
  ...CHOICE,
  description: "Linear algebra: WebAssembly SIMD kernels, or plain JavaScript",
};
