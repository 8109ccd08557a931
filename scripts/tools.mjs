// On Windows, npm and the tools in node_modules/.bin are .cmd files, which Node starts only through a shell. A
// shell would split arguments at their spaces, so on every system Node runs the tool's own script instead.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The script of `npm` or `npx`: that of the npm that runs us, or else where an installer puts it. */
function npmScript(tool) {
  const { npm_execpath: running, PATH = "" } = process.env;
  const installed = [dirname(process.execPath), ...PATH.split(delimiter)].flatMap((folder) =>
    [".", "../lib"].map((prefix) => join(folder, prefix, "node_modules/npm/bin")),
  );
  const folders = running ? [dirname(running), ...installed] : installed;
  return folders.map((folder) => join(folder, `${tool}-cli.js`)).find(existsSync);
}

function installedScript(tool) {
  const folder = join(root, "node_modules", tool === "tsc" ? "typescript" : tool);
  const { bin } = manifestIn(folder);
  return join(folder, bin[tool] ?? bin);
}

/** The program and the arguments that run Node, npm, npx or one of the root's own tools, with no shell. */
export function commandFor(tool, args) {
  if (tool === "node") return [process.execPath, args];
  const script = tool === "npm" || tool === "npx" ? npmScript(tool) : installedScript(tool);
  // A system's own package of npm may lie anywhere, and is then a plain program.
  return script ? [process.execPath, [script, ...args]] : [tool, args];
}
