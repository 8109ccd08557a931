import { createHash } from "node:crypto";
import {
  type Candidate,
  formatRational,
  type GamePoint,
  type Problem,
  rationalToNumber,
  toRational,
  verify,
} from "@equipath/model";
import { kindOf, pointFields, setValueAt } from "@equipath/model/internal";
import { z } from "zod";
import { type Measurement, supportOf } from "../record.ts";
import type { Program } from "./programs.ts";

/** What a program says that it did. */
interface Claim {
  status: string;
  solution?: object;
  equilibria?: GamePoint<string>[];
  support?: number[];
  steps?: number;
  turns?: number;
  seconds?: number;
}

const CLAIM = z.object({
  status: z.string(),
  solution: z.looseObject({}).optional(),
  equilibria: z.array(z.object({ row: z.array(z.string()), column: z.array(z.string()) })).optional(),
  support: z.array(z.number()).optional(),
  steps: z.number().optional(),
  turns: z.number().optional(),
  seconds: z.number().positive().optional(),
});

function parseGambit(text: string, problem: Problem): Claim {
  const line = /^NE,(.*)$/m.exec(text)?.[1];
  if (!line) return { status: "stalled" };
  const values = line.split(",").map((entry) => rationalToNumber(toRational(entry.trim())));
  const solution = kindOf(problem).neutralPoint(problem);
  for (const place of pointFields(problem)) setValueAt(solution, place, values.splice(0, place.length));
  return { status: "solved", solution };
}

/** In each paragraph, every strategy of player 1 goes with every one of player 2. A payoff ends each line. */
function parseLrsnash(text: string): Claim {
  const equilibria = text.split(/\n\s*\n/).flatMap((paragraph) => {
    const lines = paragraph.split("\n").map((line) => line.trim().split(/\s+/));
    const of = (player: string): string[][] =>
      lines.filter(([first]) => first === player).map((words) => words.slice(1, -1));
    return of("1").flatMap((row) => of("2").map((column) => ({ row, column })));
  });
  return { status: equilibria.length > 0 ? "solved" : "stalled", equilibria };
}

const PARSERS: Record<Program["output"], (text: string, problem: Problem) => Claim> = {
  json: (text) => CLAIM.parse(JSON.parse(text.slice(text.indexOf("{")))),
  gambit: parseGambit,
  lrsnash: parseLrsnash,
};

type Verdict = Omit<Measurement, "seconds">;

function judgeList(problem: Problem, list: readonly GamePoint<string>[]): Verdict {
  for (const exact of list) {
    const verification = verify(problem, { exact });
    if (!verification.valid) return { status: "wrong", message: verification.reason };
  }
  const spell = (mix: ArrayLike<string>): string =>
    Array.from(mix, (p) => formatRational(toRational(p))).join();
  const set = [...new Set(list.map(({ row, column }) => `${spell(row)};${spell(column)}`))].sort();
  const digest = createHash("sha256").update(set.join("\n")).digest("hex").slice(0, 12);
  return { status: "solved", residual: 0, equilibria: set.length, digest };
}

/** A point that verifies counts even if the program doubted it, since its own test may be the stricter. */
function judgeClaim(problem: Problem, claim: Claim, tolerance: number): Verdict {
  if (claim.status === "declined") return { status: "declined" };
  const stalled = claim.status !== "solved" && { status: "stalled", message: `it reported ${claim.status}` };
  if (claim.equilibria?.length) return stalled || judgeList(problem, claim.equilibria);
  if (!claim.solution) return stalled || { status: "unverified", support: claim.support?.length };
  const verification = verify(problem, claim.solution as Candidate);
  const { residual } = verification;
  if (verification.valid)
    return { status: "solved", residual, support: supportOf(problem, verification.solution) };
  if (residual <= tolerance) return { status: "approximate", residual };
  return { residual, ...(stalled || { status: "wrong", message: verification.reason }) };
}

/** Reads and verifies what a program printed. `seconds` is there if the program timed itself. */
export function judgeOutput(
  program: Program,
  problem: Problem,
  text: string,
): Verdict & { seconds?: number } {
  try {
    const claim = PARSERS[program.output](text, problem);
    const { steps, turns: turningPoints, seconds } = claim;
    return { ...judgeClaim(problem, claim, program.tolerance), steps, turningPoints, seconds };
  } catch {
    return { status: "wrong", message: `its output is not in the ${program.output} format` };
  }
}
