import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { relaunchIfCapped } from "./address-space.ts";
import { EXIT, endQuietlyOnClosedPipe, note } from "./terminal.ts";

/** Each command is one file, loaded only when it runs, so that start-up stays quick. */
const COMMANDS: Record<string, () => Promise<{ command(): Command }>> = {
  solve: () => import("./commands/solve.ts"),
  enumerate: () => import("./commands/enumerate.ts"),
  qre: () => import("./commands/qre.ts"),
  verify: () => import("./commands/verify.ts"),
  generate: () => import("./commands/generate.ts"),
  convert: () => import("./commands/convert.ts"),
  batch: () => import("./commands/batch.ts"),
  worker: () => import("./commands/worker.ts"),
  serve: () => import("./commands/serve.ts"),
  solvers: () => import("./commands/solvers.ts"),
};

const EPILOGUE = `
Example:
  equipath generate uniform-game --size 20 | equipath solve -

A FILE of - is standard input. Exit codes: 0 solved, 1 no answer, 2 bad input or usage.`;

/** Usage errors quote what was typed, and a queue's URL may hold a password. */
function outputError(text: string): void {
  text
    .replace(/\w*:\/\/.*'/s, "URL'")
    .trimEnd()
    .split("\n")
    .forEach(note);
}

async function run(args: string[]): Promise<void> {
  const program = new Command("equipath")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", EPILOGUE)
    .configureOutput({ outputError })
    .exitOverride();
  for (const name of Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS)) {
    const { command } = await COMMANDS[name]();
    program.addCommand(
      command().copyInheritedSettings(program).showHelpAfterError(`Try: equipath ${name} --help`),
    );
  }
  await program.parseAsync(args, { from: "user" });
}

function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  note(`error: ${error instanceof Error ? error.message : error}`);
  return error instanceof Error && error.name === "InputError" ? EXIT.badInput : EXIT.noAnswer;
}

async function main(): Promise<void> {
  if (await relaunchIfCapped()) return;
  endQuietlyOnClosedPipe();
  await run(process.argv.slice(2));
}

// Not awaited: the command is built as CommonJS. See launch.ts.
main().catch((error) => {
  process.exitCode = exitCodeAfter(error);
});
