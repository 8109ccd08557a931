import { fitted } from "../problem/solvers.ts";
import type { Job, Reply, Request } from "../protocol.ts";
import { Census } from "./census.ts";
import { faultOf } from "./fault.ts";
import { type Loaded, load } from "./load.ts";
import { Race } from "./race.ts";

const REPORT_MILLISECONDS = 150;

let latest: (Loaded & { sourceId: number }) | undefined;
let isStopping = false;

function post(reply: Reply): void {
  self.postMessage(reply);
}

/** Reports now and then, and each time lets a request to stop get through. */
async function drive(work: Race | Census, report: () => void): Promise<void> {
  let reportAt = performance.now() + REPORT_MILLISECONDS;
  while (!isStopping && work.advance()) {
    if (performance.now() < reportAt) continue;
    report();
    await new Promise((resolve) => setTimeout(resolve));
    reportAt = performance.now() + REPORT_MILLISECONDS;
  }
  work.stop();
  report();
}

async function perform({ source, sourceId, task }: Job): Promise<void> {
  if (latest?.sourceId !== sourceId) {
    // Two large problems need not be in memory at once.
    latest = undefined;
    latest = { ...(await load(source)), sourceId };
  }
  const { problem, overview } = latest;
  post({ type: "overview", overview });
  if (task === "enumerate") {
    const census = new Census(problem);
    await drive(census, () => post({ type: "equilibria", equilibria: census.news() }));
  } else {
    const race = new Race(problem, fitted(task, overview), task.solvers === undefined);
    await drive(race, () => post({ type: "lanes", lanes: race.news() }));
  }
}

self.onmessage = async ({ data: request }: MessageEvent<Request>) => {
  isStopping = request === "stop";
  if (request === "stop") return;
  try {
    await perform(request);
    post({ type: "done" });
  } catch (error) {
    post({ type: "done", fault: await faultOf(error, request.source) });
  }
};
