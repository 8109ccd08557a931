// The loop of `equipath serve`: it works on one request at a time, and reads on meanwhile to notice a cancel.
import { fstatSync } from "node:fs";
import { type OnReadOpts, Socket, type SocketConstructorOpts } from "node:net";
import type { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import manifest from "../../../../package.json" with { type: "json" };
import { BlockStore } from "./blocks.ts";
import { COMMANDS } from "./commands.ts";
import { FrameReader, type Message } from "./frames.ts";
import { Request } from "./request.ts";

const GREETING = {
  protocol: "equipath-serve",
  version: 1,
  equipath: manifest.version,
  commands: [...Object.keys(COMMANDS), "cancel"],
};

/** How long the work goes on before the input gets a turn. */
const SLICE_MILLISECONDS = 10;
/** Only a write shows that the reader has gone, so long work writes a space this often. */
const HEARTBEAT_MILLISECONDS = 100;
/** Reading pauses while the requests that wait hold more than this, so that a long input is never held whole. */
const WAITING_BYTES = 64_000_000;
/** About what a request takes in memory, beside its text and its blocks. */
const REQUEST_BYTES = 1000;

/** A pipe is read straight into the blocks. `process.stdin` would allocate each chunk, and we would copy it. */
function openInput(reader: FrameReader): Readable {
  const stats = fstatSync(0);
  if (!stats.isFIFO() && !stats.isSocket()) return process.stdin.on("data", (chunk) => reader.push(chunk));
  const onread: OnReadOpts = {
    buffer: () => reader.room(),
    callback(bytes, buffer) {
      reader.push((buffer as Buffer).subarray(0, bytes));
      return true;
    },
  };
  return new Socket({ fd: 0, readable: true, writable: false, onread } as SocketConstructorOpts);
}

class Server {
  private readonly store = new BlockStore();
  private readonly input: Readable;
  private readonly output = process.stdout;
  /** In order. The first is being worked on. */
  private readonly requests = new Set<Request>();
  private waitingBytes = 0;
  private sliceEnd = 0;
  private heartbeatAt = 0;

  constructor() {
    const reader = new FrameReader(this.store, (message) => this.accept(message));
    this.input = openInput(reader);
    // A connection that was reset has ended too.
    for (const event of ["end", "error"]) this.input.on(event, () => reader.end());
  }

  private accept(message: Message): void {
    const request = new Request(message);
    if (request.isCancel) {
      for (const { id, signal } of this.requests) if (id === request.id) signal.aborted = true;
      return;
    }
    this.requests.add(request);
    this.countWaiting(request.bytes + REQUEST_BYTES);
    if (this.requests.size === 1) this.workThrough();
  }

  private countWaiting(bytes: number): void {
    this.waitingBytes += bytes;
    if (this.waitingBytes > WAITING_BYTES) this.input.pause();
    else this.input.resume();
  }

  private async workThrough(): Promise<void> {
    this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (const request of this.requests) {
      this.countWaiting(-request.bytes - REQUEST_BYTES);
      this.heartbeatAt = performance.now() + HEARTBEAT_MILLISECONDS;
      const work = request.run();
      let next = work.next();
      for (; !next.done; next = work.next()) {
        if (next.value instanceof Promise) await next.value;
        if (performance.now() >= this.sliceEnd) await this.endSlice();
      }
      this.send(next.value);
      this.requests.delete(request);
      this.store.giveBack(request.blocks);
    }
  }

  private async endSlice(): Promise<void> {
    if (performance.now() >= this.heartbeatAt) {
      this.output.write(" ");
      this.heartbeatAt = performance.now() + HEARTBEAT_MILLISECONDS;
    }
    await setImmediate();
    this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }

  private send(pieces: readonly (string | Uint8Array)[]): void {
    this.output.cork();
    for (const piece of pieces) this.output.write(piece);
    this.output.uncork();
  }
}

/** Answers requests until standard input ends. Nothing then keeps the process alive but the requests in hand. */
export function serve(): void {
  process.stdout.write(`${JSON.stringify(GREETING)}\n`);
  new Server();
}
