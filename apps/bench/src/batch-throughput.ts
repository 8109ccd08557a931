// Measures batches and prints the figures as JSON. It needs a quiet machine with two cores, and for the
// queue's figures redis-server and redis-cli. An argument such as 0.05 scales the work down, for a trial.
import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { type BatchInput, type BatchSettings, serveQueue, solveBatch } from "@equipath/batch";
import { generate } from "@equipath/generators";
import { toPlainProblem } from "@equipath/model";
import { solve } from "@equipath/solve";

/** Well above the few seconds that each thread first spends compiling. */
const LONG = { family: "zero-sum-game", count: 40, seconds: 1 };
/** Games of 5 × 5. A run takes only seconds, so the contestants take turns, and each one's median counts. */
const SMALL = { family: "uniform-game", size: 10, count: 100_000, runs: 5 };
const COMMAND = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));
const QUEUED = { forMemory: 1000, forRate: 20_000 };

/** What runs in a process of its own, so that its time includes start-up and its memory is its own. */
type Role =
  | { role: "loop"; input: string; out: string }
  | { role: "batch"; inputs: BatchInput[]; settings: BatchSettings }
  | { role: "worker"; url: string };

interface Measurement {
  seconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
  solved: number;
}

const round = (value: number): number => Number(value.toPrecision(3));

async function plainLoop(input: string, out: string): Promise<number> {
  const output = createWriteStream(out);
  let solved = 0;
  for await (const line of createInterface({ input: createReadStream(input) })) {
    const result = solve(JSON.parse(line));
    if (result.status === "solved") solved++;
    output.write(`${JSON.stringify(result)}\n`);
  }
  await finished(output.end());
  return solved;
}

async function play(part: Role): Promise<void> {
  if (part.role === "worker") return serveQueue(part.url, { jobs: 1, onNotice: console.log });
  let solved = 0;
  if (part.role === "loop") solved = await plainLoop(part.input, part.out);
  else
    for await (const { status } of solveBatch(part.inputs, part.settings))
      solved += Number(status === "solved");
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const cpuSeconds = round((userCPUTime + systemCPUTime) / 1e6);
  console.log(JSON.stringify({ cpuSeconds, peakMegabytes: round(maxRSS / 1024), solved }));
}

const children: ChildProcess[] = [];

function launch(command: string, args: string[]): ChildProcess & { stdout: NodeJS.ReadableStream } {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
  children.push(child);
  return child;
}

function start(part: Role): ReturnType<typeof launch> {
  return launch(process.execPath, [...process.execArgv, process.argv[1], JSON.stringify(part)]);
}

async function measure(part: Role): Promise<Measurement> {
  const began = performance.now();
  const report = (await start(part).stdout.toArray()).join("");
  return { seconds: round((performance.now() - began) / 1000), ...JSON.parse(report) };
}

/** `equipath batch` on two threads. Like the plain loop, it reads no result back. */
async function measureCommand(input: string, out: string): Promise<Pick<Measurement, "seconds" | "solved">> {
  const began = performance.now();
  execFileSync(process.execPath, [COMMAND, "batch", input, "--jobs", "2", "--out", out], { stdio: "pipe" });
  const seconds = round((performance.now() - began) / 1000);
  let solved = 0;
  for await (const line of createInterface({ input: createReadStream(out) }))
    solved += Number(JSON.parse(line).status === "solved");
  return { seconds, solved };
}

function medianRun<Run extends { seconds: number }>(runs: Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

function measureBatch(input: BatchInput, settings: BatchSettings): Promise<Measurement> {
  return measure({ role: "batch", inputs: [input], settings });
}

/** A size at which one problem takes about `seconds` on this machine. One slow sample may be only warm-up. */
function sizeTaking(seconds: number): number {
  for (let size = 100; ; size = 2 * Math.round(0.55 * size)) {
    const isLong = (seed: number): boolean => {
      const began = performance.now();
      solve(generate(LONG.family, { size, seed }));
      return performance.now() - began >= 850 * seconds;
    };
    if ([1, 2, 3].every(isLong)) return size;
  }
}

async function twoAgainstOne(scale: number): Promise<object> {
  const size = sizeTaking(LONG.seconds * scale);
  const sweep = {
    family: LONG.family,
    sizes: [size],
    seeds: Array.from({ length: LONG.count }, (_, k) => k + 1),
  };
  const one = await measureBatch(sweep, { jobs: 1 });
  const two = await measureBatch(sweep, { jobs: 2 });
  const figures = { secondsEach: round(one.seconds / LONG.count), speedUp: round(one.seconds / two.seconds) };
  return { family: LONG.family, size, problems: LONG.count, one, two, ...figures };
}

function writeGames(folder: string, count: number): string {
  const path = join(folder, `${count}-games.jsonl`);
  rmSync(path, { force: true });
  for (let seed = 1; seed <= count; seed++) {
    appendFileSync(
      path,
      `${JSON.stringify(toPlainProblem(generate(SMALL.family, { size: SMALL.size, seed })))}\n`,
    );
  }
  return path;
}

async function smallGames(folder: string, scale: number): Promise<object> {
  const games = Math.ceil(SMALL.count * scale);
  const [input, half] = [writeGames(folder, games), writeGames(folder, Math.ceil(games / 2))];
  const settings = { jobs: 2, out: join(folder, "batch.jsonl") };
  const runs = [];
  for (let run = 0; run < SMALL.runs; run++) {
    const loop = await measure({ role: "loop", input, out: join(folder, "loop.jsonl") });
    rmSync(settings.out, { force: true });
    const command = await measureCommand(input, settings.out);
    rmSync(settings.out);
    runs.push({ loop, command, two: await measureBatch(input, settings) });
  }
  const loop = medianRun(runs.map((run) => run.loop));
  const command = medianRun(runs.map((run) => run.command));
  const two = medianRun(runs.map((run) => run.two));
  const resumeWhenDone = await measureBatch(input, settings);
  const twoOnHalf = await measureBatch(half, { jobs: 2, out: join(folder, "half.jsonl") });
  const figures = { loop, command, two, twoOnHalf, resumeWhenDone };
  return { family: SMALL.family, size: SMALL.size, games, ...figures };
}

async function freePort(): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return String(port);
}

async function waitFor(what: string, holds: () => boolean): Promise<void> {
  for (const deadline = performance.now() + 30_000; !holds(); await sleep(100)) {
    if (performance.now() > deadline) throw new Error(`gave up waiting for ${what}`);
  }
}

async function queueFigures(folder: string, scale: number): Promise<object> {
  if (spawnSync("redis-server", ["--version"]).status !== 0)
    return { skipped: "redis-server is not installed" };
  const port = await freePort();
  const queue = `redis://127.0.0.1:${port}`;
  const config = [
    "--port",
    port,
    "--bind",
    "127.0.0.1",
    "--dir",
    folder,
    "--appendonly",
    "yes",
    "--save",
    "",
  ];
  launch("redis-server", config).stdout.resume();
  const ask = (...args: string[]): string =>
    execFileSync("redis-cli", ["-p", port, ...args], { encoding: "utf8" }).trim();
  const info = (field: string): string | undefined =>
    new RegExp(`^${field}:(\\S+)`, "m").exec(ask("info"))?.[1];
  await waitFor("Redis", () => spawnSync("redis-cli", ["-p", port, "ping"]).stdout.includes("PONG"));

  // The submitter is killed once its jobs are in, so that they stay in Redis, waiting and then finished.
  const empty = Number(info("used_memory"));
  const bytesEach = (): number => Math.round((Number(info("used_memory")) - empty) / QUEUED.forMemory);
  const submitter = start({
    role: "batch",
    inputs: [writeGames(folder, QUEUED.forMemory)],
    settings: { queue },
  });
  await waitFor("the jobs", () => Number(ask("llen", "bull:equipath:wait")) === QUEUED.forMemory);
  submitter.kill("SIGKILL");
  await once(submitter, "exit");
  const bytesPerWaitingJob = bytesEach();
  await Promise.all([1, 2].map(() => once(start({ role: "worker", url: queue }).stdout, "data")));
  await waitFor("the answers", () => Number(ask("zcard", "bull:equipath:completed")) === QUEUED.forMemory);
  const bytesPerFinishedJob = bytesEach();
  ask("flushall");

  const jobs = Math.ceil(QUEUED.forRate * scale);
  const redisSeconds = (): number => Number(info("used_cpu_user")) + Number(info("used_cpu_sys"));
  const [input, before] = [writeGames(folder, jobs), redisSeconds()];
  const run = await measureBatch(input, { queue, out: join(folder, "queue.jsonl") });
  return {
    redis: info("redis_version"),
    bytesPerWaitingJob,
    bytesPerFinishedJob,
    workers: 2,
    jobs,
    submitter: run,
    jobsPerSecond: round(jobs / run.seconds),
    redisCpuMicrosecondsPerJob: round((1e6 * (redisSeconds() - before)) / jobs),
  };
}

async function measureAll(scale: number): Promise<void> {
  if (!(scale > 0)) throw new Error("the only argument is a scale above 0, such as 0.05");
  const folder = mkdtempSync(join(tmpdir(), "equipath-"));
  try {
    const figures = {
      machine: { cpu: cpus()[0].model, cores: availableParallelism(), node: process.version },
      scale,
      twoAgainstOne: await twoAgainstOne(scale),
      smallGames: await smallGames(folder, scale),
      queue: await queueFigures(folder, scale),
    };
    console.log(JSON.stringify(figures, null, 2));
  } finally {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

const [argument = "1"] = process.argv.slice(2);
await (argument.startsWith("{") ? play(JSON.parse(argument)) : measureAll(Number(argument)));
