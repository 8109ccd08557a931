import { digits, duration, type Table } from "./text.ts";

type Calls = Record<"size" | "games" | "solved" | "mean" | "median" | "meanBeyond" | "firstBeyond", number>;

/** What adapters/python_calls.py prints. Times are in seconds. */
export interface PythonFigures {
  machine: { cores: number; node: string; python: string };
  firstCall: number;
  small: Calls;
  large: Calls;
  command: number;
}

const TARGET_SECONDS = { small: 0.001, large: 0.05 };

const judged = (seconds: number, target: number): string =>
  `${duration(target)}: ${seconds <= target ? "met" : "missed"}`;
const game = ({ size }: Calls): string => `A ${size} × ${size} game`;
const verified = ({ solved, games }: Calls): string => `${digits(solved)} of ${digits(games)} verified`;

export function pythonTable({ machine, firstCall, small, large, command }: PythonFigures): Table {
  const rows = [
    ["Measure", "Result", "From", "Target"],
    [
      `${game(small)}, a whole call`,
      duration(small.mean),
      `the median is ${duration(small.median)}; ${verified(small)}`,
      judged(small.mean, TARGET_SECONDS.small),
    ],
    [
      `${game(large)}, beyond its solve`,
      duration(large.meanBeyond),
      `${duration(large.firstBeyond)} for the first, into new memory; ${verified(large)}`,
      judged(large.meanBeyond, TARGET_SECONDS.large),
    ],
    [
      "A call against a run of the command",
      `${digits(command / small.mean)}×`,
      `${duration(command)} a run`,
      "",
    ],
    ["The first call, which starts the engine", duration(firstCall), "", ""],
  ];
  return { title: `On ${machine.cores} cores, Python ${machine.python}, Node ${machine.node}`, rows };
}
