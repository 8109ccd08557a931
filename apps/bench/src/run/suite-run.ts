import { loadavg } from "node:os";
import { InputError } from "@equipath/model";
import { OTHER_BUILD } from "../beside.ts";
import { ROOT } from "../places.ts";
import type { Results, Run } from "../record.ts";
import { instanceOf, isAnswered } from "../report/statistics.ts";
import type { Suite } from "../suite.ts";
import { clearProgress, note, showProgress } from "../terminal.ts";
import { type Journal, keyOf } from "./journal.ts";
import type { Job } from "./plan.ts";
import { measureProgram, probe } from "./program.ts";
import { currentSetting, describeBuild, hashCode } from "./setting.ts";
import { StrategyRunner } from "./strategy.ts";

const CODE_CHECK_MILLISECONDS = 1000;
/** For a program to print its answer. */
const PRINTING_SECONDS = 0.5;

async function probeAll(jobs: readonly Job[]): Promise<Pick<Results, "versions" | "skipped">> {
  const [versions, skipped]: Record<string, string>[] = [{}, {}];
  for (const [name, program] of new Map(jobs.map(({ task, program }) => [task.solver, program]))) {
    if (!program) continue;
    const found = await probe(program);
    if ("version" in found) versions[name] = found.version;
    else {
      skipped[name] = found.missing;
      note(`Skipping ${name}: ${found.missing}`);
    }
  }
  const builds = new Set(jobs.map(({ task }) => task.build).filter((build) => build !== ROOT));
  if (builds.size > 0) versions[OTHER_BUILD] = [...builds].map(describeBuild).join(", ");
  return { versions, skipped };
}

function noteResumption(journal: Journal, keys: readonly string[]): void {
  const kept = keys.filter((key) => journal.done.has(key)).length;
  if (kept > 0) note(`Resuming after ${kept} of ${keys.length} runs; --fresh starts again`);
  const stale = journal.done.size - kept;
  if (stale > 0) note(`Leaving out ${stale} earlier runs, made with other code or settings`);
}

/** Returns a check, to call after each run, that nobody has rebuilt the code under the suite. */
function guardCode(code: string): () => void {
  let checkedAt = performance.now();
  return () => {
    if (performance.now() < checkedAt + CODE_CHECK_MILLISECONDS) return;
    checkedAt = performance.now();
    if (hashCode() !== code) throw new InputError("build", "changed while the suite ran: run it again");
  };
}

/** Only the best peer counts on an instance, so a first solve need not go on once another peer has beaten it. */
function limitBesidePeers({ label }: Job, peers: readonly Run[]): number {
  const isRival = (run: Run): boolean => run.group === label.group && instanceOf(run) === instanceOf(label);
  const times = peers.filter((run) => isRival(run) && isAnswered(run)).map((run) => run.seconds);
  return Math.min(label.timeLimit, ...times.map((seconds) => seconds + PRINTING_SECONDS));
}

export async function runSuite(suite: Suite, planned: readonly Job[], journal: Journal): Promise<Results> {
  const setting = currentSetting();
  const [startLoad] = loadavg();
  const { versions, skipped } = await probeAll(planned);
  const jobs = planned.filter(({ task }) => !Object.hasOwn(skipped, task.solver));
  const keys = jobs.map((job) =>
    keyOf(setting.code, setting.machine, suite.shareProcess, job, versions[job.task.solver]),
  );
  noteResumption(journal, keys);

  // Each solver has its own process.
  const runners = new Map(jobs.map(({ label }) => [label.solver, new StrategyRunner()]));
  const checkCode = guardCode(setting.code);
  const [runs, peers]: Run[][] = [[], []];
  for (const [k, job] of jobs.entries()) {
    const { label, task, program, wholeProcess } = job;
    const timeLimit = program && suite.firstSolve ? limitBesidePeers(job, peers) : label.timeLimit;
    let measurement = journal.done.get(keys[k]);
    if (!measurement) {
      const instance = label.size ? `${label.problem}, n = ${label.size}, seed ${label.seed}` : label.problem;
      showProgress(`${suite.name} ${k + 1}/${jobs.length}: ${label.solver} on ${instance}`);
      const runner = runners.get(label.solver) as StrategyRunner;
      if (label.seed === 1) await runner.close();
      measurement = await (program
        ? measureProgram(program, { ...task, timeLimit }, wholeProcess)
        : runner.measure(task));
      if (!suite.shareProcess) await runner.close();
      checkCode();
      journal.add(keys[k], measurement);
    }
    runs.push({ ...label, timeLimit, ...measurement });
    if (program) peers.push(runs[k]);
  }
  for (const runner of runners.values()) await runner.close();

  const kernels = suite.kernels && (await (await import("../kernels/kernels.ts")).measureKernels(suite));
  clearProgress();
  const date = new Date().toISOString().slice(0, 10);
  return { suite, date, ...setting, load: [startLoad, loadavg()[0]], versions, skipped, kernels, runs };
}
