import { Command } from "commander";
import { serve } from "../serve/server.ts";

const HELP = `
A request is a line of JSON, and so is its response. docs/serve.md has the protocol.

Example:
  equipath serve < examples/requests.txt`;

export function command(): Command {
  return new Command("serve")
    .description("answer requests from standard input until it ends, for programs in other languages")
    .addHelpText("after", HELP)
    .action(serve);
}
