// Node reserves 10 GiB of address space for each WebAssembly memory, which a cap such as `ulimit -v` forbids.
// A flag turns that off, but only at Node's start, so under a cap the command runs in a second process.
import { readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
/** Set for the second process. */
const RELAUNCHED = "EQUIPATH_RELAUNCHED";

function isCapped(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "utf8"));
  } catch {
    return false;
  }
}

/** Whether a second process has run the command, leaving nothing for this one to do. */
export async function relaunchIfCapped(): Promise<boolean> {
  if (process.env[RELAUNCHED] && process.channel) {
    // The first process cannot pass on a `kill -9`, so its end stands for one.
    const die = (): boolean => process.kill(process.pid, "SIGKILL");
    if (!process.connected) die();
    process.on("disconnect", die).channel?.unref();
    return false;
  }
  if (!isCapped() || !process.allowedNodeEnvironmentFlags.has(FLAG)) return false;
  if (`${process.execArgv} ${process.env.NODE_OPTIONS}`.includes(FLAG)) return false;
  const { relaunch } = await import("./relaunch.ts");
  return relaunch(FLAG, { [RELAUNCHED]: "1" });
}
