import { decodeText, parseJson, printable } from "@equipath/formats";
import { Command } from "commander";
import { audit, type Finding } from "../audit.ts";
import { readSources } from "../files.ts";
import { examples } from "../flags.ts";
import { addProblemFlags, pathsOf, problemIn } from "../reading.ts";
import { formatResidual, headingOf, safeJson } from "../render/text.ts";
import { EXIT, print } from "../terminal.ts";

interface Flags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

function describe({ valid, message, residual }: Finding): string {
  const measure = residual === undefined ? "" : ` (residual ${formatResidual(residual)})`;
  return `${valid ? "Verified" : "Refused"}: ${printable(message)}${measure}`;
}

async function run(file: string, others: string[], flags: Flags): Promise<void> {
  const sources = await readSources([...pathsOf(file, others.slice(0, -1), flags), ...others.slice(-1)]);
  const reading = await problemIn(sources.slice(0, -1), flags);
  const { name, content } = sources[sources.length - 1];
  const finding = audit(reading.problem, parseJson(decodeText(content, name), name), name, !!flags.strict);
  process.exitCode = finding.valid ? EXIT.solved : EXIT.noAnswer;
  print(flags.json ? `${safeJson(finding)}\n` : `${headingOf(reading)}\n${describe(finding)}\n`);
}

export function command(): Command {
  const verify = new Command("verify")
    .description("check an answer against its problem, trusting nothing that it claims")
    .usage("[options] <FILE> [FILE2...] <RESULT>")
    .argument("<FILE>", "the problem")
    .argument("<RESULT...>", "JSON from solve or enumerate, or a bare solution; after FILE2 if there is one")
    .option("--json", "print the finding as JSON")
    .option("--strict", "refuse a quasi-equilibrium");
  return addProblemFlags(verify)
    .addHelpText(
      "after",
      examples("verify game.json result.json", "solve game.csv --json | equipath verify game.csv -"),
    )
    .action(run);
}
