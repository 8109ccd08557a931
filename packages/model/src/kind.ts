import type { Entry, Matrix } from "./matrix.ts";
import type { ExactSolution, Names, Point, Problem, ProblemInput, Solution } from "./problem.ts";
import type { Reduction } from "./run/via.ts";
import type { Candidate } from "./solver.ts";
import type { Findings } from "./verify/fractions.ts";
import type { Claims, Verification } from "./verify/report.ts";

/** What a solver must name in `takes` to be offered a problem that has it. `sparse` is an M too large to be dense. */
export type Feature = "sparse" | "bounds" | "caps";

/** One numeric field of a solution, or one list in it. */
export interface SolutionField {
  readonly field: string;
  /** Where the field holds lists within lists, such as one a player: the indices that lead to this list. */
  readonly path?: readonly number[];
  /** Left out for a single number. */
  readonly length?: number;
  /** The user's name for each entry. */
  readonly names?: readonly string[];
  /** It follows from the others, so it is no part of a point. */
  readonly derived?: boolean;
  /** A point may give it in any scale; a solution's sums to 1. */
  readonly anyScale?: boolean;
  /** A start may lack some of its entries, as when a game has gained strategies. They are then 0. */
  readonly mayGrow?: boolean;
}

/** How a terminal or a page writes things. All of a user's text goes through `name`. */
export interface TextStyle {
  number(value: number, fraction?: string): string;
  /** The user's name for an item, or else `noun` and its number from 1. */
  name(names: readonly string[] | undefined, index: number, noun?: string): string;
  /** The same at the start of a row, where the column's heading may make the noun needless. */
  rowName(names: readonly string[] | undefined, index: number, noun: string): string;
  /** The first few items, and how many more there are. */
  list<Item>(items: readonly Item[], most: number, text: (item: Item) => string): string;
}

export interface Table {
  readonly caption: string;
  /** What the rows come to, such as `payoff 3`. */
  readonly summary?: string;
  readonly columns: readonly string[];
  /** One for each row. Where a table is too long to show, the rows of greatest magnitude are kept. */
  readonly values: readonly number[];
  row(index: number): string[];
}

/** An answer, for a person. */
export interface Description {
  readonly tables: readonly Table[];
  readonly remarks: readonly string[];
}

/** Who gets what: row i gets `scales[i]` times that row of `amounts`. */
export interface AllocationTable {
  readonly amounts: Matrix;
  readonly scales: ArrayLike<number>;
  readonly rows: { readonly noun: string; readonly names?: readonly string[] };
  readonly columns: AllocationTable["rows"];
}

/** Whether a certificate shows that there is no solution, and if so, whether `verify` would refuse every point too. */
export type Proof = "invalid" | "as-written" | "beyond-tolerance";

/** The search for an answer in which all players use one strategy. */
export interface SymmetricForm {
  /** A problem whose solutions stand for those answers. Keeping the numbers `asWritten` is slow. */
  reduce(asWritten: boolean): Reduction<Problem, never, Candidate>;
  holds(candidate: Candidate): boolean;
}

/** All that the rest of the system knows about a kind of problem. */
export interface ProblemKind<P extends Problem = Problem, S extends Solution = Solution> {
  readonly name: P["kind"];
  /** The fields of its JSON form, beside `nameFields`. */
  readonly fields: readonly string[];
  /** The fields that hold the user's names, which a result repeats. */
  readonly nameFields: readonly (keyof Names)[];
  /** Returns a new object, which the caller freezes. */
  parse(input: Record<string, unknown>): P;
  /** Names that lie within the problem and not in `nameFields`. A result repeats them too. */
  names?(problem: P): Names;
  /** Its JSON form, if it holds more than matrices and vectors. */
  toPlain?(problem: P): ProblemInput;
  /** Small problems with ties, signs and scales, by description. Solvers are checked on them. */
  samples(): Record<string, ProblemInput>;
  /** What such a problem is called, in the singular and the plural. */
  noun(problem: P): readonly [string, string];
  features?(problem: P): Feature[];
  /** The numbers that one pass over the problem reads, and about how many unknowns it has. */
  size(problem: P): { readonly entries: number; readonly order: number };

  layout(problem: P): SolutionField[];
  /** Where a run stands before its first step. */
  neutralPoint(problem: P): Point;
  verify(problem: P, point: Claims): Verification<S>;
  /** The first derived field of an answer that disagrees with the verified solution, in words. */
  falseClaim(problem: P, solution: S, claims: Claims): string | undefined;
  /** Why a verified solution is only provisional, as a quasi-equilibrium is. */
  shortfall?(problem: P, solution: S): string | undefined;
  /** Why the problem has no answer in fractions. */
  whyInexact?(problem: P): string | undefined;
  /** @throws InputError if the fractions are malformed */
  examineExactly(problem: P, exact: Claims): Findings;
  /** For a game. @throws InputError if it is not symmetric */
  symmetricForm?(problem: P): SymmetricForm;
  /** The same problem as one of a narrower kind, if it is one. `auto` hands it to that kind's strategies. */
  narrow?(problem: P): Reduction<Problem, never, Candidate> | undefined;
  /** The game whose equilibria are listed in place of this one's. @throws InputError if it is too large */
  strategicForm?(problem: P): Problem;
  /** Why no built-in strategy takes the problem, as when it is too large. */
  whyRefused?(problem: P): string | undefined;
  /** Left out if every problem of the kind has a solution. */
  checkCertificate?(problem: P, certificate: ArrayLike<Entry>): Proof;

  /** The solution as a result holds it, with fields that verification has no need of. */
  complete?(problem: P, solution: S): S;
  /** What a verified solution is, with its article, and its fields that are words and not numbers. */
  classify(solution: S): { readonly noun: string; readonly labels?: Readonly<Record<string, string>> };
  /** The tables of a solution, or of a best point. */
  describe(problem: P, solution: Partial<S>, style: TextStyle, exact?: ExactSolution): Description;
  /** For a market. */
  allocation?(problem: P, solution: S): AllocationTable;
  /** For a game: every player's probabilities, end to end. */
  profile?(solution: S | ExactSolution): Entry[];
}
