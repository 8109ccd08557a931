// The command `read`. The client sends each file's content, so the server opens none.
import { type Reading, readProblem, type Source } from "@equipath/formats";
import { InputError, quote } from "@equipath/model";
import { checkFields, type Fields, isRecord, type Unpacker } from "./unpack.ts";

const VECTORS: readonly Source["field"][] = ["budgets", "supply", "caps", "q", "lower", "upper"];

function toSource(place: string, file: unknown, unpack: Unpacker): Source {
  if (!isRecord(file)) throw new InputError(place, `must be an object, not ${quote(file)}`);
  checkFields(place, file, ["name", "block", "text", "field"]);
  const { name, block, text } = file;
  const field = (file.field ?? undefined) as Source["field"];
  if (typeof name !== "string") throw new InputError(place, `its name must be text, not ${quote(name)}`);
  if (field !== undefined && !VECTORS.includes(field))
    throw new InputError(place, `its field must be one of ${VECTORS.join(", ")}, not ${quote(field)}`);
  if (typeof text === "string" && block === undefined) return { name, content: text, field };
  if (Number.isInteger(block) && text === undefined)
    return { name, content: unpack.block(place, block as number), field };
  throw new InputError(place, "needs either the number of its block, or its text");
}

export function readFiles(files: unknown, options: Fields, unpack: Unpacker): Promise<Reading> {
  if (files === undefined) throw new InputError("files", "is missing");
  // R and MATLAB write a list of one item as that item.
  const sources = [files].flat().map((file, k) => toSource(`files, entry ${k + 1}`, file, unpack));
  return readProblem(sources, options);
}
