import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { constants } from "node:os";

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The standard streams, and those that an argument names, as a shell's `<(…)` does. */
function inheritedStreams(): (number | "ignore")[] {
  const streams: (number | "ignore")[] = [0, 1, 2];
  for (const argument of process.argv) {
    const [path, number] = /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(argument) ?? [];
    if (path && existsSync(path)) streams[Number(number)] = Number(number);
  }
  return Array.from(streams, (stream) => stream ?? "ignore");
}

/** Runs this command in a new Node with one more flag, and ends as that does. False if it could not be started. */
export async function relaunch(flag: string, environment: Record<string, string>): Promise<boolean> {
  const child = spawn(process.execPath, [...process.execArgv, flag, ...process.argv.slice(1)], {
    stdio: [...inheritedStreams(), "ipc"],
    env: { ...process.env, ...environment },
  });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  const ending = await once(child, "exit").catch(() => undefined);
  for (const signal of FORWARDED_SIGNALS) process.off(signal, forward);
  if (!ending) return false;
  const [code, signal] = ending as [number, null] | [null, NodeJS.Signals];
  process.exitCode = code ?? 128 + constants.signals[signal];
  if (signal) process.kill(process.pid, signal);
  return true;
}
