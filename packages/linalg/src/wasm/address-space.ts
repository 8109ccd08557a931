/** The address space that Node reserves for a memory of any size, so that it need not check bounds. */
const GUARDED_MEMORY_BYTES = 10 * 2 ** 30;

/** What is read of Node's `process`, which a browser lacks. */
interface Process {
  readonly execArgv?: readonly string[];
  readonly env?: { readonly NODE_OPTIONS?: string };
  getBuiltinModule?(name: string): { readFileSync(path: string, encoding: string): string };
}

/** Whether a cap on address space, as `ulimit -v` sets, leaves room for only a few memories, whatever their size. */
export function hasRoomForFewMemories(): boolean {
  const { process } = globalThis as { process?: Process };
  try {
    const limits = process?.getBuiltinModule?.("fs").readFileSync("/proc/self/limits", "utf8") ?? "";
    const cap = Number(/^Max address space +(\d+)/m.exec(limits)?.[1]);
    const flags = `${process?.execArgv} ${process?.env?.NODE_OPTIONS}`;
    return cap > GUARDED_MEMORY_BYTES && !flags.includes("--disable-wasm-trap-handler");
  } catch {
    return false;
  }
}
