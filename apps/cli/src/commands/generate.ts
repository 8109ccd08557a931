import { writeProblem } from "@equipath/formats";
import { families, generate } from "@equipath/generators";
import { Command } from "commander";
import { openOutput, writeWhole } from "../files.ts";
import { examples, integer, optionFlag, outFlag, seedFlag } from "../flags.ts";
import { describeWithOptions } from "../render/options.ts";

interface Flags {
  readonly size: number;
  readonly seed: number;
  readonly option?: Record<string, string>;
  readonly out?: string;
}

function run(family: string, { size, seed, option: options, out }: Flags): void {
  const text = writeProblem(generate(family, { size, seed, options }), "json");
  writeWhole(openOutput(out), text);
}

export function command(): Command {
  const list = families.map(({ name, description, options }) =>
    describeWithOptions(name, [description], options),
  );
  return new Command("generate")
    .description("write a seeded random problem, as JSON")
    .argument("<FAMILY>", "one of the families below")
    .requiredOption(
      "--size <N>",
      "the number of traders; for a game, the strategies of all players together",
      integer,
    )
    .addOption(seedFlag())
    .addOption(optionFlag("one of the family's options"))
    .addOption(outFlag())
    .addHelpText("after", `\nFamilies:\n${list.join("\n").replace(/^/gm, "  ")}`)
    .addHelpText(
      "after",
      examples(
        "generate uniform-economy --size 100 | equipath solve -",
        "generate covariant-game --size 40 --seed 7 --option rho=-0.9 --out game.json",
      ),
    )
    .action(run);
}
