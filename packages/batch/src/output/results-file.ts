import {
  closeSync,
  existsSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError } from "@equipath/model";
import { fileError, parseOrUndefined, refuseUrl } from "../errors.ts";
import { LineSplitter, linesOf } from "../lines.ts";
import { type BatchResult, formatResult, isBatchResult, SIGNATURE } from "../result.ts";
import { digest } from "../task.ts";
import { type Lock, lockFile } from "./lock.ts";

/** Reading pauses this often, for signals and the lock's heartbeat. */
const LINES_BETWEEN_PAUSES = 1000;

/** Whether what follows the last line break is a result cut short. A power cut can leave zeros there. */
function isTorn(rest: Buffer, followsResults: boolean): boolean {
  if (SIGNATURE.startsWith(rest.toString("utf8", 0, SIGNATURE.length))) return true;
  return followsResults && /^[{\0]/.test(rest.toString("utf8", 0, 1)) && parseOrUndefined(rest) === undefined;
}

/** A batch's output, locked. It is only ever appended to, cut back to a whole line, or replaced in one step. */
export class ResultsFile {
  /** As the user gave it. */
  readonly name: string;
  readonly realPath: string;
  private readonly lock: Lock;
  private file: number;
  /** Where the last whole line ends, once `results` has been read through. */
  private soundBytes = 0;

  private constructor(name: string, realPath: string, lock: Lock) {
    this.name = name;
    this.realPath = realPath;
    this.lock = lock;
    this.file = openSync(realPath, "a+");
  }

  /** @throws InputError */
  static async open(name: string): Promise<ResultsFile> {
    refuseUrl("out", name);
    let lock: Lock | undefined;
    try {
      if (statSync(name, { throwIfNoEntry: false })?.isFile() === false) {
        throw new InputError(name, "is not a regular file: to write to a pipe, use --out -");
      }
      // Only a file that exists has a real path, whichever links lead to it.
      closeSync(openSync(name, "a"));
      const realPath = realpathSync.native(name);
      lock = await lockFile(realPath, name);
      return new ResultsFile(name, realPath, lock);
    } catch (error) {
      lock?.release();
      throw fileError(name, "written", error);
    }
  }

  /** @throws InputError if the file holds anything but a batch's results */
  async *results(): AsyncGenerator<BatchResult> {
    const splitter = new LineSplitter();
    let [count, bytes] = [0, 0];
    const foreign = (): InputError =>
      new InputError(
        `${this.name}, line ${count + 1}`,
        "is not a batch's result, so the file is left as it is: choose another --out",
      );
    for (const line of linesOf(this.file, splitter)) {
      const result = parseOrUndefined(line.toString());
      if (!isBatchResult(result)) throw foreign();
      bytes += line.length + 1;
      if (++count % LINES_BETWEEN_PAUSES === 0) await setImmediate();
      yield result;
    }
    if (!isTorn(splitter.rest, count > 0)) throw foreign();
    this.soundBytes = bytes;
  }

  /** Drops a half-written last line, and says whether there was one. */
  mend(): boolean {
    if (fstatSync(this.file).size === this.soundBytes) return false;
    this.change(() => ftruncateSync(this.file, this.soundBytes));
    return true;
  }

  append(lines: string): void {
    this.change(() => writeFileSync(this.file, lines));
  }

  /** Moves the results that `stays` refuses to a new file, and returns its name. A crash loses none. */
  async setAside(stays: (result: BatchResult) => boolean): Promise<string> {
    let number = 1;
    while (existsSync(`${this.name}.old-${number}`)) number++;
    const asideName = `${this.name}.old-${number}`;
    const draftName = join(dirname(this.realPath), `.equipath-draft-${digest(basename(this.realPath))}`);
    const { mode } = fstatSync(this.file);
    const [draft, aside] = this.change(() => [
      openSync(draftName, "w", mode),
      openSync(asideName, "wx", mode),
    ]);
    try {
      for await (const result of this.results())
        writeFileSync(stays(result) ? draft : aside, `${formatResult(result)}\n`);
      fchmodSync(draft, mode);
      for (const file of [draft, aside]) fsyncSync(file);
    } catch (error) {
      throw fileError(asideName, "written", error);
    } finally {
      for (const file of [draft, aside]) closeSync(file);
    }
    this.change(() => {
      renameSync(draftName, this.realPath);
      const replaced = this.file;
      this.file = openSync(this.realPath, "a+");
      closeSync(replaced);
    });
    return asideName;
  }

  close(): void {
    try {
      fsyncSync(this.file);
    } finally {
      closeSync(this.file);
      this.lock.release();
    }
  }

  private change<T>(action: () => T): T {
    try {
      this.lock.check();
      return action();
    } catch (error) {
      throw fileError(this.name, "written", error);
    }
  }
}
