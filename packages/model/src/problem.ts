// The unions over all kinds. Their values are listed in kinds/list.ts.
import type { Game, GameInput, GameNames, GamePoint, GameSolution } from "./kinds/bimatrix/types.ts";
import type { Tree, TreeInput, TreeNames, TreePoint, TreeSolution } from "./kinds/extensive/types.ts";
import type { Lcp, LcpInput, LcpPoint, LcpSolution } from "./kinds/lcp/types.ts";
import type {
  EconomyInput,
  FisherInput,
  Market,
  MarketNames,
  MarketPoint,
  MarketSolution,
} from "./kinds/market/types.ts";
import type {
  StrategicGame,
  StrategicInput,
  StrategicNames,
  StrategicPoint,
  StrategicSolution,
} from "./kinds/strategic/types.ts";

/** A problem that `parseProblem` has checked. Solvers see only this form. */
export type Problem = Market | Game | Lcp | StrategicGame | Tree;

export type OfKind<Kind> = Extract<Problem, { kind: Kind }>;

/** For a view or a format that some kinds have a form of their own for. Its reader has a fallback for the rest. */
export type ByKind<Value, Given extends unknown[] = []> = {
  readonly [Kind in Problem["kind"]]?: (problem: OfKind<Kind>, ...given: Given) => Value;
};

/** A problem as a user writes it. Every `Problem` is one too. */
export type ProblemInput = EconomyInput | FisherInput | GameInput | LcpInput | StrategicInput | TreeInput;

/** The checked form of an input: `Game` for a `GameInput`, and so on. */
export type ProblemOf<Input extends ProblemInput> = Extract<Problem, { kind: Input["kind"] }>;

/** A point in the terms of the problem as given. Probabilities sum to 1; prices may have any scale. */
export type Point<Value = number> =
  MarketPoint<Value> | GamePoint<Value> | LcpPoint<Value> | StrategicPoint<Value> | TreePoint<Value>;

export type Solution = MarketSolution | GameSolution | LcpSolution | StrategicSolution | TreeSolution;

export type SolutionOf<Input extends ProblemInput> = {
  leontief: MarketSolution;
  fisher: MarketSolution;
  bimatrix: GameSolution;
  lcp: LcpSolution;
  strategic: StrategicSolution;
  extensive: TreeSolution;
}[Input["kind"]];

/** A solution's numeric fields as fractions, such as `"1/3"`. */
export type ExactSolution =
  | { prices: string[]; utilities: string[]; excessSupply: string[] }
  | { row: string[]; column: string[]; rowPayoff: string; columnPayoff: string }
  | { z: string[]; w: string[] }
  | { profile: string[][]; payoffs: string[] }
  | TreeSolution<string>;

export type Names = MarketNames & GameNames & StrategicNames & TreeNames;
