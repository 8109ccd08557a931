import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  arrivalsAt,
  expectOneLineEach,
  game,
  hasRedis,
  jsonLines,
  resultsIn,
  scratch,
  start,
  startRedis,
  until,
} from "./support.ts";

const isSkipped = !hasRedis && process.env.CI !== "true";

async function setUp(problems, ...config) {
  const file = scratch();
  const redis = await startRedis(file, ...config);
  const [input, out, gate] = [file("games.jsonl", jsonLines(problems)), file("out.jsonl"), file("gate")];
  return {
    ...{ file, redis, input, out, gate },
    submit: (to = out, ...flags) => start(["batch", input, "--out", to, "--queue", redis.url, ...flags]),
    work: (jobs = "1", lockTime = "600") =>
      start(["worker", "--queue", redis.url, "--jobs", jobs, "--lock-time", lockTime], { gate }),
    waiting: () => redis.client.llen("bull:equipath:wait"),
    refusals: async () =>
      Number(/errorstat_OOM:count=(\d+)/.exec(await redis.client.info("errorstats"))?.[1] ?? 0),
  };
}

describe.skipIf(isSkipped)("a Redis with little memory", () => {
  /** About 5 MB. */
  const problems = Array.from({ length: 300 }, (_, k) => game(k + 1, 40));

  it("is never filled by batches that start before any worker", async () => {
    const { file, input, submit, work, refusals } = await setUp(problems, "--maxmemory", "4mb");
    const outs = [file("a.jsonl"), file("b.jsonl")];
    const batches = outs.map((out) => submit(out));
    await until(() => batches.every(({ stderr }) => stderr.includes("waiting for a worker")));
    expect(await refusals()).toBe(0);
    work();
    for (const { ended } of batches) expect((await ended).status).toBe(0);
    for (const out of outs) expectOneLineEach(out, input, problems);
  });

  it("gets room again from a batch whose jobs fill it", async () => {
    const { redis, input, out, submit, work, waiting } = await setUp(problems);
    const batch = submit();
    await until(async () => (await waiting()) === problems.length);
    await batch.kill();
    await redis.client.config("SET", "maxmemory", "3mb");
    const worker = work();
    await until(() => worker.stderr.includes("OOM"));
    expect((await submit().ended).status).toBe(0);
    expectOneLineEach(out, input, problems);
  });

  it("is not sent a problem that cannot fit, which is named while the others are solved", async () => {
    const mixed = [game(1, 600), game(2), game(3, 200)];
    const { redis, input, out, submit, work, refusals } = await setUp(mixed, "--maxmemory", "4mb");
    const [batch] = [submit(), work()];
    await until(() => /games.jsonl:1.? needs about \d+ MB/.test(batch.stderr));
    expect(resultsIn(out)).toHaveLength(2);
    expect(await refusals()).toBe(0);
    await redis.client.config("SET", "maxmemory", "0");
    expect((await batch.ended).status).toBe(0);
    expectOneLineEach(out, input, mixed);
  });

  it("lets a long solve keep its lock while it is full", async () => {
    const { redis, gate, submit, work } = await setUp([{ ...game(1), title: "hang" }]);
    const [batch] = [submit(), work("1", "4")];
    await until(() => arrivalsAt(gate) === 1);
    await redis.client.config("SET", "maxmemory", "1");
    const [lock] = await redis.client.keys("*:lock");
    const expiry = async () => Date.now() + (await redis.client.pttl(lock));
    const first = await expiry();
    await until(async () => (await expiry()) > first + 1000 || !(await redis.client.exists(lock)));
    expect(await redis.client.exists(lock)).toBe(1);
    writeFileSync(gate, "");
    expect((await batch.ended).status).toBe(0);
    expect(arrivalsAt(gate)).toBe(1);
  });
});

describe.skipIf(isSkipped)("a job that nobody waits for", () => {
  const problems = [{ ...game(1), title: "hang" }, game(2)];
  const sweep = ["batch", "--family", "uniform-game", "--sizes", "4", "--out", "-", "--queue"];

  it("is stopped by Ctrl-C, which frees its worker for the batch that said it was waiting", async () => {
    const { redis, gate, submit, work } = await setUp(problems);
    const [batch, worker] = [submit(), work()];
    await until(() => arrivalsAt(gate) === 1);
    const next = start([...sweep, redis.url]);
    await until(() => next.stderr.includes("waiting behind other batches"));
    expect((await batch.kill("SIGINT")).status).toBe(1);
    expect((await next.ended).status).toBe(0);
    expect(worker.stderr).toMatch(/stopped solving .*games.jsonl:1/);
    expect(await redis.jobKeys()).toEqual([]);
    expect(arrivalsAt(gate)).toBe(1);
  });

  it("is removed by Ctrl-C though its worker has died", async () => {
    const { redis, gate, submit, work } = await setUp(problems);
    const [batch, worker] = [submit(), work()];
    await until(() => arrivalsAt(gate) === 1);
    await worker.kill();
    await batch.kill("SIGINT");
    expect(await redis.jobKeys()).toEqual([]);
    expect(await redis.client.llen("bull:equipath:active")).toBe(0);
  });

  it("is cancelled by a killed batch's rerun with other options", async () => {
    const { redis, gate, out, submit, work } = await setUp(problems);
    const [batch] = [submit(), work()];
    await until(() => arrivalsAt(gate) === 1);
    await batch.kill();
    const rerun = submit(out, "--time-limit", "600");
    await until(() => arrivalsAt(gate) === 2);
    writeFileSync(gate, "");
    expect(await rerun.ended).toMatchObject({ status: 0, stderr: expect.stringContaining("cancelled 2 of") });
    expect(await redis.jobKeys()).toEqual([]);
  });

  it("is dropped by its worker once a killed batch with no file of results has lost its lease", async () => {
    const { redis, gate, submit, work } = await setUp(problems);
    const [batch, worker] = [submit("-"), work()];
    await until(() => arrivalsAt(gate) === 1);
    await batch.kill();
    const [lease] = await redis.client.keys("*:lease:*");
    expect(await redis.client.pttl(lease)).toBeGreaterThan(0);
    await redis.client.pexpire(lease, 1);
    await until(() => worker.stderr.includes("stopped solving"));
    expect(await redis.jobKeys()).toEqual([]);
  });
});
