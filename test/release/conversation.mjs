// A client of protocol 1, written from docs/serve.md alone.
import { execFileSync } from "node:child_process";

const TYPES = { float64: Float64Array, int32: Int32Array };

function bytesOf({ blocks = [], line }) {
  const framed = blocks.flatMap(({ type = "float64", values }) => {
    const { buffer } = TYPES[type].from(values, Number);
    return [`#${buffer.byteLength}\n`, buffer];
  });
  const text = typeof line === "string" ? line : JSON.stringify(line);
  return Buffer.concat([...framed, `${text}\n`].map((piece) => Buffer.from(piece)));
}

function nest(values, [size, ...rest]) {
  if (rest.length === 0) return values;
  const cells = values.length / size;
  return Array.from({ length: size }, (_, k) => nest(values.slice(k * cells, (k + 1) * cells), rest));
}

/** Sends the requests to a build's server. Gives its messages, with each binary array as nested lists. */
export function converse(cli, requests) {
  let unread = execFileSync(process.execPath, [cli, "serve"], {
    input: Buffer.concat(requests.map(bytesOf)),
  });
  function take(count) {
    const bytes = unread.subarray(0, count);
    unread = unread.subarray(count);
    return bytes;
  }
  const [messages, blocks] = [[], []];
  const toLists = (_, value) =>
    Number.isInteger(value?.block)
      ? nest([...new TYPES[value.type](blocks[value.block])], value.shape)
      : value;
  while (unread.includes("\n")) {
    const line = String(take(unread.indexOf("\n") + 1)).trim();
    if (line.startsWith("#")) blocks.push(Uint8Array.from(take(Number(line.slice(1)))).buffer);
    else if (line) {
      messages.push(JSON.parse(line, toLists));
      blocks.length = 0;
    }
  }
  return messages;
}
