import { InputError } from "@equipath/model";
import { FILE_LIMITS } from "../limits.ts";

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Deflate expands at most about a thousandfold, so one step gives at most 64 MB. */
const STEP_BYTES = 65_536;

/** Calls `take` with each piece of the content. The runtime's own stream tests the checksum too. */
async function inflate(bytes: Uint8Array, take: (piece: Uint8Array) => void): Promise<void> {
  let at = 0;
  const packed = new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(at, at + STEP_BYTES));
      at += STEP_BYTES;
    },
  });
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream("gzip")).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) take(next.value);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** What a gzip file holds, refused as soon as it passes the limit of a text file. */
export async function gunzip(name: string, bytes: Uint8Array): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  await inflate(bytes, (piece) => {
    size += piece.length;
    if (size > FILE_LIMITS.textBytes)
      throw new InputError(name, `unpacks past the limit of ${FILE_LIMITS.textBytes} bytes`);
    pieces.push(piece);
  }).catch((error) => {
    throw error instanceof InputError ? error : new InputError(name, "is a damaged or incomplete gzip file");
  });
  const content = new Uint8Array(size);
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    size -= piece.length;
    content.set(piece, size);
  }
  return content;
}
