import { AbstractMatrix, LuDecomposition, Matrix } from "ml-matrix";

export type MlMatrix = Pick<typeof import("ml-matrix"), "AbstractMatrix" | "LuDecomposition" | "Matrix">;

/** The root package's build replaces this, so that only a run which uses the library loads it. */
export function loadMlMatrix(): MlMatrix {
  return { AbstractMatrix, LuDecomposition, Matrix };
}
