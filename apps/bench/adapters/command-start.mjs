// Times `equipath solve`, with these arguments, beyond `node -e 0`. The two take turns, and the medians count.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const TURNS = 5;

const manifest = new URL("../../../package.json", import.meta.url);
const cli = fileURLToPath(new URL(JSON.parse(readFileSync(manifest, "utf8")).bin.equipath, manifest));
const command = [cli, "solve", ...process.argv.slice(2)];
// Loading certificates slows both alike, and only adds noise.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
const run = (args) => execFileSync(process.execPath, args, { env, stdio: "pipe" });

function secondsOf(args) {
  const began = performance.now();
  run(args);
  return (performance.now() - began) / 1000;
}

const { status, solution } = JSON.parse(run([...command, "--json"]));
const turns = Array.from({ length: TURNS }, () => [secondsOf(["-e", "0"]), secondsOf(command)]);
const median = (k) => turns.map((turn) => turn[k]).sort((a, b) => a - b)[TURNS >> 1];
console.log(JSON.stringify({ status, solution, seconds: Math.max(median(1) - median(0), 0) }));
