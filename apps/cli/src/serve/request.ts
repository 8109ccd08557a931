// One request, from its message to its response.
import { parseJson } from "@equipath/formats";
import { InputError, quote } from "@equipath/model";
import { safeJson } from "../render/text.ts";
import { COMMANDS } from "./commands.ts";
import { frame, type Message } from "./frames.ts";
import { Packer } from "./pack.ts";
import { checkFields, type Fields, isRecord, Unpacker } from "./unpack.ts";

type Response = ReturnType<typeof frame>;

const FIELDS = ["id", "command", "settings", "binary"];

function describe(error: unknown): Fields {
  if (!(error instanceof InputError))
    return { code: "failure", message: error instanceof Error ? error.message : String(error) };
  const { message, place, reason, remedies, wording } = error;
  return { code: "bad-input", message, place, reason, ...(remedies.length > 0 && { remedies, wording }) };
}

/** R and MATLAB have no ready way to write `{}`, or to leave a field out. */
function settingsIn(value: unknown): Fields {
  if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return {};
  if (!isRecord(value)) throw new InputError("settings", `must be an object, not ${quote(value)}`);
  return Object.fromEntries(Object.entries(value).filter(([, setting]) => setting !== null));
}

/** The remedies of its error are the settings that there are. */
function checkSettings(settings: Fields, known: readonly string[]): void {
  const odd = Object.keys(settings).find((setting) => !known.includes(setting));
  if (odd === undefined) return;
  const opening = `${quote(odd)} is unknown: use `;
  const listed = known.flatMap((setting, k) => [k > 0 ? ", " : opening, { setting }]);
  throw new InputError("settings", opening + known.join(", "), listed);
}

export class Request {
  /** Null if it could not be read. */
  readonly id: string | number | null = null;
  readonly signal = { aborted: false };
  readonly bytes: number;
  readonly blocks: Message["blocks"];
  private readonly fields: Fields = {};
  /** Thrown when its turn comes, so that responses keep their order. */
  private readonly fault: unknown;

  constructor({ text, blocks, bytes, fault }: Message) {
    this.blocks = blocks;
    this.bytes = bytes;
    this.fault = fault;
    try {
      const fields = parseJson(text, "request");
      if (!isRecord(fields)) throw new InputError("request", `must be an object, not ${quote(fields)}`);
      const { id } = fields;
      if (typeof id !== "string" && typeof id !== "number")
        throw new InputError(
          "id",
          id === undefined ? "is missing" : `must be text or a number, not ${quote(id)}`,
        );
      [this.id, this.fields] = [id, fields];
    } catch (error) {
      this.fault ??= error;
    }
  }

  get isCancel(): boolean {
    return this.fields.command === "cancel";
  }

  /** Does the work a step at a time. Whatever goes wrong becomes the response. */
  *run(): Generator<unknown, Response, void> {
    try {
      return yield* this.answer();
    } catch (error) {
      return frame(safeJson({ id: this.id, error: describe(error) }), []);
    }
  }

  private *answer(): Generator<unknown, Response, void> {
    if (this.fault) throw this.fault;
    const { id, fields, signal } = this;
    const { command: name, binary = false } = fields;
    if (typeof name !== "string" || !Object.hasOwn(COMMANDS, name)) {
      const found = name === undefined ? "is missing" : `${quote(name)} is unknown`;
      throw new InputError("command", `${found}: use one of ${Object.keys(COMMANDS).join(", ")}, cancel`);
    }
    const command = COMMANDS[name];
    checkFields("request", fields, [...FIELDS, ...command.fields]);
    if (typeof binary !== "boolean")
      throw new InputError("binary", `must be true or false, not ${quote(binary)}`);

    const unpack = new Unpacker(this.blocks);
    const settings = settingsIn(unpack.plain("settings", fields.settings));
    checkSettings(settings, command.settings);
    const pack = binary ? new Packer() : undefined;
    const result = yield* command.run({ fields, settings, signal, unpack, pack });
    return frame(safeJson({ id, result }), pack?.blocks ?? []);
  }
}
