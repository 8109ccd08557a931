import { readFileSync } from "node:fs";
import { readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import { type DenseMatrix, InputError, type Problem, parseProblem } from "@equipath/model";
import type { ByKind } from "@equipath/model/internal";
import type { FamilyChoice } from "../suite.ts";

export type Generated = FamilyChoice & { size: number; seed: number };
/** `stamp` changes when the file does. */
export type Instance = Generated | { file: string; stamp: string };

function inIntegers(payoffs: DenseMatrix, integers: number): DenseMatrix {
  return { ...payoffs, data: payoffs.data.map((payoff) => Math.floor(payoff * integers)) };
}

const IN_INTEGERS: ByKind<object, [integers: number]> = {
  bimatrix: ({ kind, rowPayoffs, columnPayoffs }, integers) => ({
    kind,
    rowPayoffs: inIntegers(rowPayoffs, integers),
    columnPayoffs: inIntegers(columnPayoffs, integers),
  }),
};

export function generateInstance({ family, size, seed, options, integers }: Generated): Problem {
  const problem = generate(family, { size, seed, options });
  if (!integers) return problem;
  const rounded = IN_INTEGERS[problem.kind]?.(problem as never, integers);
  if (!rounded) throw new InputError("integers", `is for games, not for ${family}`);
  return parseProblem(rounded);
}

export async function loadInstance(instance: Instance): Promise<Problem> {
  if ("family" in instance) return generateInstance(instance);
  return (await readProblem({ name: instance.file, content: readFileSync(instance.file) })).problem;
}
