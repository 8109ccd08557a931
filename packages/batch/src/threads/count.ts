import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { WorkerSettings } from "../settings.ts";

/** The address space for a thread's compiled code. Node would reserve 512 MB, of which the solvers fill under 10. */
export const CODE_MEGABYTES = 64;
/** A thread reserves about 200 MB of address space before it holds a problem. The rest is room to solve in. */
const THREAD_BYTES = 500e6;

/** The bytes that a cap on address space, as `ulimit -v` sets, still allows. */
function freeAddressSpace(): number {
  try {
    const [, cap] = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8")) ?? [];
    const [, kibibytes] = /^VmSize:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "utf8")) ?? [];
    return cap && kibibytes ? Number(cap) - 1024 * Number(kibibytes) : Infinity;
  } catch {
    return Infinity;
  }
}

/** As many threads as are wanted and fit: one that is refused its address space ends the whole process. */
export function threadCount({ jobs = availableParallelism(), onNotice }: WorkerSettings): number {
  const fitting = Math.max(1, Math.floor(freeAddressSpace() / THREAD_BYTES));
  if (jobs <= fitting) return jobs;
  onNotice?.(`the cap on address space (ulimit -v) leaves room for only ${fitting} of ${jobs} threads`);
  return fitting;
}
