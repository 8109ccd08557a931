// Node builds `process.stdout` and `process.stderr` when they are first read, and loads its streams and its
// networking to do so. That takes longer than a small solve, so a short output goes straight to the descriptor.
import { fstatSync, writeSync } from "node:fs";

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
type Name = keyof typeof DESCRIPTORS;

/** An empty pipe holds this much, so that writing it cannot block. A Windows console needs the stream's encoding. */
const DIRECT_BYTES = process.platform === "win32" ? 0 : 4096;

/** The bytes that may still be written directly. None once the stream is open, since it may hold earlier text. */
const room = { stdout: DIRECT_BYTES, stderr: DIRECT_BYTES };

/** Calls `prepare` when anything first reads the stream. It must be called before `write`. */
export function onOpening(name: Name, prepare: (stream: NodeJS.WriteStream) => void): void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  Object.defineProperty(process, name, {
    ...original,
    get() {
      Object.defineProperty(process, name, original);
      room[name] = 0;
      prepare(process[name]);
      return process[name];
    },
  });
}

/** How many bytes went out. A failure is left for the stream to meet again, and to report. */
function writeDirectly(name: Name, bytes: Uint8Array): number {
  try {
    return writeSync(DESCRIPTORS[name], bytes);
  } catch {
    return 0;
  }
}

export function write(name: Name, text: string): void {
  if (Buffer.byteLength(text) > room[name]) {
    process[name].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  const written = writeDirectly(name, bytes);
  room[name] -= written;
  if (written < bytes.length) process[name].write(bytes.subarray(written));
}

export function isTerminal(name: Name): boolean {
  // After a plain `fstatSync` of a pipe, Node 20's `realpathSync` stops following links, and imports fail.
  const mayBe = room[name] === 0 || fstatSync(DESCRIPTORS[name], { bigint: true }).isCharacterDevice();
  return mayBe && process[name].isTTY;
}
