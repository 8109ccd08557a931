import { InputError, quote } from "@equipath/model";
import { Inflate, ZipPassThrough } from "fflate";
import { isOutOfMemory } from "../errors.ts";

const [DIRECTORY_END, DIRECTORY_END_64, DIRECTORY_ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
/** In place of a size or an offset, this says that the value is in the Zip64 field. */
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** Deflate expands at most about a thousandfold, so one step gives at most 16 MB. */
const STEP_BYTES = 16_384;

interface Member {
  readonly path: string;
  readonly method: number;
  readonly size: number;
  readonly checksum: number;
  readonly packed: Uint8Array;
}

function zip64Values(view: DataView, start: number, end: number): number[] {
  for (let at = start; at < end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const length = view.getUint16(at + 2, true) >> 3;
    return Array.from({ length }, (_, k) => Number(view.getBigUint64(at + 4 + 8 * k, true)));
  }
  return [];
}

/** fflate's own readers trust the claimed sizes or guess where a member ends, so the directory is read here. */
function listMembers(bytes: Uint8Array): Member[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const text = (at: number, length: number): string =>
    new TextDecoder().decode(bytes.subarray(at, at + length)).replaceAll("\\", "/");
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  let at = long(end + 16);
  if (at === SEE_ZIP64 && long(long(end - 12)) === DIRECTORY_END_64) at = long(long(end - 12) + 48);
  const members: Member[] = [];
  while (long(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + short(at + 28);
    const wide = zip64Values(view, extra, extra + short(at + 30));
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === SEE_ZIP64 ? (wide.shift() ?? SEE_ZIP64) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const [path, ownPath] = [text(at + 46, short(at + 28)), text(header + 30, short(header + 26))];
    // No checksum covers the names, and a member under a damaged one would be missed.
    if (path !== ownPath) throw new RangeError("two names");
    const packed = bytes.subarray(start, start + packedSize);
    members.push({ path, method: short(at + 10), size, checksum: long(at + 16), packed });
    at = extra + short(at + 30) + short(at + 32);
  }
  if (members.length < short(end + 10) && short(end + 10) < 0xffff)
    throw new RangeError("members are missing");
  return members;
}

function unpack(name: string, { method, size, packed }: Member): Uint8Array {
  if (method === STORED && packed.length === size) return packed;
  if (method !== DEFLATED) throw new RangeError("unknown compression");
  const content = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((chunk) => {
    if (filled + chunk.length > size)
      throw new InputError(name, "unpacks to more than it claims, so it is not read");
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  if (filled < size) throw new RangeError("cut short");
  return content;
}

/** Node's own is many times as fast, where there is one. */
function crc32(content: Uint8Array): number {
  const { process } = globalThis as {
    process?: { getBuiltinModule?(name: string): { crc32?: typeof crc32 } };
  };
  const native = process?.getBuiltinModule?.("node:zlib").crc32;
  if (native) return native(content);
  const stream = new ZipPassThrough("");
  stream.ondata = () => {};
  stream.push(content, true);
  return stream.crc >>> 0;
}

function checked(name: string, member: Member): Uint8Array {
  const content = unpack(name, member);
  if (crc32(content) === member.checksum) return content;
  throw new InputError(
    name,
    `is damaged: the checksum of ${quote(member.path)} is wrong, so copy or save the file again`,
  );
}

function guarded<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError || isOutOfMemory(error)) throw error;
    throw new InputError(name, "is a damaged or incomplete archive");
  }
}

export function pathsIn(name: string, bytes: Uint8Array): string[] {
  return guarded(name, () => listMembers(bytes).map(({ path }) => path));
}

/** The members whose paths match, held to `limit` bytes both as claimed and as really unpacked. */
export function unzip(
  name: string,
  bytes: Uint8Array,
  wanted: RegExp,
  limit: number,
): Map<string, Uint8Array> {
  return guarded(name, () => {
    const members = listMembers(bytes).filter(({ path }) => wanted.test(path));
    const total = members.reduce((sum, { size }) => sum + size, 0);
    if (total > limit) throw new InputError(name, `unpacks to ${total} bytes, past the limit of ${limit}`);
    // Members that share their bytes would make the work quadratic.
    if (members.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length)
      throw new RangeError("overlap");
    return new Map(members.map((member) => [member.path, checked(name, member)]));
  });
}
