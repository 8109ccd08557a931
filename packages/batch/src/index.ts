export { solveBatch, solveBatchAsText } from "./batch.ts";
export type { BatchInput } from "./inputs/entries.ts";
export type { Sweep } from "./inputs/sweep.ts";
export type { BatchFailure, BatchResult, BatchStatus } from "./result.ts";
export type { BatchProgress, BatchSettings, WorkerSettings } from "./settings.ts";
export { serveQueue } from "./worker.ts";
