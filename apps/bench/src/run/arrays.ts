// The `arrays` format: a line of JSON in which each typed array is `{ dtype, length }`, and then those arrays'
// bytes in the same order. It hands a large problem to another process, in any language, at the speed of the disk.
import { appendFileSync, closeSync, openSync, readSync, writeFileSync } from "node:fs";

const TYPES = { float64: Float64Array, int32: Int32Array };
const CHUNK_BYTES = 1 << 16;

export function writeArrays(path: string, value: object): void {
  const arrays: (Float64Array | Int32Array)[] = [];
  const header = JSON.stringify(value, (_, field) => {
    if (field instanceof Map) return { map: [...field] };
    if (!(field instanceof Float64Array || field instanceof Int32Array)) return field;
    arrays.push(field);
    return { dtype: field instanceof Float64Array ? "float64" : "int32", length: field.length };
  });
  writeFileSync(path, `${header}\n`);
  for (const array of arrays)
    appendFileSync(path, new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
}

function readFirstLine(file: number): Buffer {
  const chunks: Buffer[] = [];
  for (let end = -1; end < 0; ) {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    if (readSync(file, chunk) === 0) throw new Error("the file has no header");
    end = chunk.indexOf("\n");
    chunks.push(end < 0 ? chunk : chunk.subarray(0, end + 1));
  }
  return Buffer.concat(chunks);
}

export function readArrays(path: string): unknown {
  const file = openSync(path, "r");
  try {
    const header = readFirstLine(file);
    let position = header.length;
    return JSON.parse(header.toString(), (_, field) => {
      if (Array.isArray(field?.map)) return new Map(field.map);
      // JSON wrote a null for each entry that has no literal.
      if (!field?.dtype) return field ?? undefined;
      const array = new TYPES[field.dtype as keyof typeof TYPES](field.length);
      position += readSync(file, array, 0, array.byteLength, position);
      return array;
    });
  } finally {
    closeSync(file);
  }
}
