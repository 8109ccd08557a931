// A Newton step moves a free boundary by one node of a mesh, and so does a sweep, for a small part of the cost.

import type { SparseSolver, Work } from "@equipath/linalg";
import { isSparse } from "@equipath/model";
import type { LcpSystem } from "../lcp/system.ts";
import type { Partition } from "./partition.ts";
import { ACTIVE_SET } from "./tuning.ts";

export class Relaxation {
  private readonly system: LcpSystem;
  private factors: number[] = [];

  constructor(system: LcpSystem) {
    const { M, hasPositiveDiagonal, negated } = system.structure;
    this.system = system;
    if (!isSparse(M) || !hasPositiveDiagonal || negated.length > 0) return;
    // Together they cost what a factorization does.
    const sweeps = Math.min(
      ACTIVE_SET.sweeps.most,
      Math.floor(system.solver.factorWork / (3 * M.rows + M.data.length)),
    );
    if (sweeps < ACTIVE_SET.sweeps.fewest) return;
    const omega = Math.max(1, 2 - ACTIVE_SET.damping / sweeps);
    // The last quarter tapers to Gauss–Seidel, which smooths best.
    this.factors = Array.from(
      { length: sweeps },
      (_, k) => 1 + (omega - 1) * Math.min(1, (4 * (sweeps - 1 - k)) / sweeps),
    );
  }

  get isUseful(): boolean {
    return this.factors.length > 0;
  }

  stop(): void {
    this.factors = [];
  }

  /** Moves z into the box, and improves it. If the sweeps diverge, they are undone and stop for good. */
  *improve(partition: Partition): Work {
    const { system } = this;
    const trial = partition.z.slice();
    system.project(trial);
    const moves = yield* (system.solver as SparseSolver).relax(trial, system, this.factors);
    if (!moves.every((move) => move <= ACTIVE_SET.divergence * moves[0])) this.stop();
    yield* partition.moveTo(this.isUseful ? trial : partition.z);
  }
}
