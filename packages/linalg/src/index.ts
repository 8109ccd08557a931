export type {
  Allocator,
  Backend,
  Block,
  Factorization,
  Floats,
  Kernels,
  SweepRule,
  Workspace,
} from "./backend.ts";
export { block, factorInSlices } from "./backend.ts";
export { denseSolver, sparseSolver } from "./direct/choose.ts";
export type {
  Box,
  DenseOptions,
  DirectOptions,
  DirectSolver,
  FactorOptions,
  Pivots,
  SparseSolver,
} from "./direct/solver.ts";
export { OutOfMemoryError } from "./direct/solver.ts";
export type { Scales } from "./equilibrate.ts";
export { equilibrate, halfScale, unitScale } from "./equilibrate.ts";
export type { LinearMap, Tolerance } from "./gmres.ts";
export { Gmres } from "./gmres.ts";
export { leastSquares, leastSquaresInSlices } from "./least-squares.ts";
export { mlMatrixBackend } from "./ml-matrix.ts";
export type { Operator } from "./operator.ts";
export { denseOperator, sparseOperator } from "./operator.ts";
export type { Pattern } from "./ordering/graph.ts";
export type { RatioKernels } from "./ratio.ts";
export { plainRatioKernels } from "./ratio.ts";
export { BACKEND_OPTION, backendNamed, registerBackend } from "./registry.ts";
export type { RowKernels, Rows, SparseRows } from "./rows/kernels.ts";
export { RowMatrix } from "./rows/matrix.ts";
export type { TensorKernels, Tensors } from "./tensor.ts";
export { plainTensorKernels } from "./tensor.ts";
export {
  addScaled,
  angleBetween,
  distance,
  dot,
  largestMagnitude,
  norm,
  normalize,
  scale,
} from "./vectors.ts";
export { wasmBackend } from "./wasm/backend.ts";
export { fallbackCount } from "./wasm/fallbacks.ts";
export type { Work } from "./work.ts";
export { complete, inSlices, SLICE } from "./work.ts";
