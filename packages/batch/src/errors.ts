import { getSystemErrorMap } from "node:util";
import { InputError } from "@equipath/model";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's refusal, as bad input that names the file. */
export function fileError(path: string, action: "read" | "written", error: unknown): InputError {
  if (error instanceof InputError) return error;
  const [, cause = messageOf(error)] = getSystemErrorMap().get((error as { errno: number }).errno) ?? [];
  return new InputError(path, `cannot be ${action}: ${cause}`);
}

/** Paths are quoted in messages and results, so a URL that may hold a password must not pass for one. */
export function refuseUrl(place: string, path: string): void {
  if (/rediss?:\/\//i.test(path)) throw new InputError(place, "a Redis URL is no path: give that to --queue");
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function parseOrUndefined(json: string | Buffer): unknown {
  try {
    return JSON.parse(json.toString());
  } catch {
    return undefined;
  }
}
