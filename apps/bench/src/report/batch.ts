import { digits, duration, type Table } from "./text.ts";

interface Run {
  seconds: number;
  solved: number;
}

interface Timed extends Run {
  peakMegabytes: number;
}

/** What the page shows of the JSON that batch-throughput.ts prints. */
export interface BatchFigures {
  machine: { cpu: string; cores: number; node: string };
  twoAgainstOne: Record<"one" | "two", Timed> & Record<"problems" | "secondsEach" | "speedUp", number>;
  smallGames: Record<"loop" | "two" | "twoOnHalf" | "resumeWhenDone", Timed> & {
    games: number;
    command?: Run;
  };
  queue:
    | { skipped: string }
    | ({ redis: string; submitter: Timed } & Record<
        "workers" | "jobs" | "jobsPerSecond" | "bytesPerWaitingJob" | "bytesPerFinishedJob",
        number
      >);
}

const against = (a: Run, b: Run, count: number): string =>
  `${duration(a.seconds)} against ${duration(b.seconds)}; ${digits(a.solved)} and ${digits(b.solved)} of ${digits(count)} solved`;

function queueRows(queue: BatchFigures["queue"]): string[][] {
  if ("skipped" in queue) return [["Queue", "skipped", queue.skipped]];
  const { redis, workers, jobs, submitter } = queue;
  return [
    [
      "Small games through a queue",
      `${digits(queue.jobsPerSecond)} a second`,
      `${digits(submitter.solved)} of ${digits(jobs)} solved, by ${workers} workers on Redis ${redis}`,
    ],
    [
      "Redis memory for a waiting job",
      `${digits(queue.bytesPerWaitingJob)} bytes`,
      `${digits(queue.bytesPerFinishedJob)} bytes once it has finished`,
    ],
  ];
}

export function batchTable({ machine, twoAgainstOne: long, smallGames: small, queue }: BatchFigures): Table {
  const games = `${digits(small.games)} small games`;
  const againstLoop = (name: string, run: Run): string[] => [
    `${name} on two threads against a plain loop, on ${games}`,
    `${digits(small.loop.seconds / run.seconds)}×`,
    against(run, small.loop, small.games),
  ];
  const rows = [
    [
      `Two threads against one, on solves of ${duration(long.secondsEach)}`,
      `${digits(long.speedUp)}×`,
      against(long.two, long.one, long.problems),
    ],
    ...(small.command ? [againstLoop("The command", small.command)] : []),
    againstLoop("The library", small.two),
    [
      `Peak memory on ${games}`,
      `${digits(small.two.peakMegabytes)} MiB`,
      `${digits(small.twoOnHalf.peakMegabytes)} MiB on half as many`,
    ],
    ["Resuming a finished batch", duration(small.resumeWhenDone.seconds), games],
    ...queueRows(queue),
  ];
  const title = `On ${machine.cpu}, ${machine.cores} cores, Node ${machine.node}`;
  return { title, rows: [["Measure", "Result", "From"], ...rows] };
}
