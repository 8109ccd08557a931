import { InputError } from "@equipath/model";
import { isRecord } from "../errors.ts";
import { type Plan, planOf } from "../plan.ts";
import { decodeTask, encodeTask, type Task } from "../task.ts";

export const QUEUE_NAME = "equipath";

/** A worker from before `symmetric` would ignore it and answer another question, so such a job is marked. */
function versionOf({ symmetric }: { readonly symmetric?: unknown }): number | string {
  return symmetric ? "1+symmetric" : 1;
}

/**
 * A job is one problem and its settings. It names a solver or a family, but never a file or a module to load.
 * With a `lease`, which is how the ids of its batch start, it is wanted only while that lease lasts.
 */
export function encodeJob(task: Task, plan: Plan, lease?: string): object {
  return { version: versionOf(plan), task: encodeTask(task), plan, lease };
}

/** @throws InputError, since whoever can write to Redis can send anything */
export function decodeJob(data: unknown): { task: Task; plan: Plan; lease?: string } {
  if (!isRecord(data) || !isRecord(data.plan) || data.version !== versionOf(data.plan)) {
    throw new InputError("job", "is not one that this worker knows: run the same equipath on every machine");
  }
  const lease = typeof data.lease === "string" ? data.lease : undefined;
  return { task: decodeTask(data.task), plan: planOf(data.plan), lease };
}
