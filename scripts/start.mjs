import { join } from "node:path";
import { root } from "./tools.mjs";
import { prepare } from "./workspace.mjs";

await prepare(["bundle"], "dist/cli.js");
// npm starts scripts in the root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) process.argv.push("solve", join(root, "examples", "economy.json"));
await import("../dist/cli.js");
