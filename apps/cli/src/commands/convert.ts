import { writeProblem } from "@equipath/formats";
import { Command, Option } from "commander";
import { openOutput, writeWhole } from "../files.ts";
import { examples, outFlag } from "../flags.ts";
import { addFileArguments, addProblemFlags, loadProblem, pathsOf, showReading } from "../reading.ts";

const FORMATS = ["json", "csv", "nfg", "lrs", "efg"] as const;

interface Flags {
  readonly to: (typeof FORMATS)[number];
  readonly out?: string;
}

async function run(file: string, others: string[], flags: Flags): Promise<void> {
  const paths = pathsOf(file, others, flags);
  const reading = await loadProblem(paths, flags);
  const text = writeProblem(reading.problem, flags.to);
  writeWhole(openOutput(flags.out, paths), text);
  showReading(reading);
}

export function command(): Command {
  const convert = new Command("convert").description("write a problem in another format, losing no digit");
  addFileArguments(convert)
    .addOption(
      new Option(
        "--to <FORMAT>",
        "nfg and efg are Gambit's, and lrs is lrsnash's; as a table, a tree is its reduced strategic form",
      )
        .choices(FORMATS)
        .makeOptionMandatory(),
    )
    .addOption(outFlag());
  return addProblemFlags(convert)
    .addHelpText(
      "after",
      examples("convert game.xlsx --to nfg --out game.nfg", "convert row.csv column.csv --to json"),
    )
    .action(run);
}
