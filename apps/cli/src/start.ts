import { decodeText, parseJson } from "@equipath/formats";
import { InputError, type Point, quote, type Result } from "@equipath/model";
import { Option } from "commander";
import { readSources } from "./files.ts";

export function startFlag(): Option {
  return new Option(
    "--start <RESULT>",
    "start from this earlier result or solution, in JSON; it is only a hint",
  );
}

/** What `--start` names. `paths` are the command's other inputs. */
export async function readStart(
  path: string,
  paths: readonly string[],
): Promise<{ name: string; earlier: Result | Point }> {
  if (path === "-" && paths.includes("-"))
    throw new InputError("standard input", "can stand for only one of the files");
  const [{ name, content }] = await readSources([path]);
  const earlier = parseJson(decodeText(content, name), name);
  if (typeof earlier !== "object" || Array.isArray(earlier) || !earlier)
    throw new InputError(name, `must hold a result, not ${quote(earlier)}`);
  return { name, earlier: earlier as Result | Point };
}
