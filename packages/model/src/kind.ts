import type { SolutionField } from "./layout.ts";
import type { Entry, Matrix } from "./matrix.ts";
import type { ExactSolution, Names, Point, Problem, ProblemInput, Solution } from "./problem.ts";
import type { Reduction } from "./reduction.ts";
import type { Candidate, Feature } from "./solver.ts";
import type { Findings } from "./verify/fractions.ts";
import type { Claims, Verification } from "./verify/report.ts";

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

/** What a kind can do beyond the basics. Code elsewhere asks for one of these, and never for a kind's name. */
export interface Capabilities<P, S> {
  /** Answers can be given in fractions. */
  readonly exact?: {
    /** Why this problem's cannot. */
    whyNot(problem: P): string | undefined;
  };
  /** An answer is a profile of mixed strategies. */
  readonly game?: {
    /** Every player's probabilities, end to end. */
    profile(solution: S | ExactSolution): Entry[];
    /** @throws InputError if the game is not symmetric */
    symmetricForm?(problem: P): SymmetricForm;
    /** The game whose equilibria are listed in place of this one's. @throws InputError if it is too large */
    strategicForm?(problem: P): Problem;
  };
  /** An answer gives goods to traders. */
  readonly market?: {
    allocation(problem: P, solution: S): AllocationTable;
    /** The solution as a result holds it, with the allocation that verification has no need of. */
    complete(problem: P, solution: S): S;
    /** Why a verified solution is only a quasi-equilibrium. */
    shortfall(problem: P, solution: S): string | undefined;
  };
  /** A problem may have no solution, and a certificate can show that. */
  readonly infeasibility?: {
    checkCertificate(problem: P, certificate: ArrayLike<Entry>): Proof;
  };
  /** Some problems are those of a narrower kind, to whose strategies `auto` hands them. */
  readonly narrowing?: {
    reduce(problem: P): Reduction<Problem, never, Candidate> | undefined;
    /** Why a problem that has no strategy of its own was not narrowed, as when it is too large. */
    whyNot?(problem: P): string | undefined;
  };
  /** A problem holds more than matrices, vectors and lists of names. */
  readonly nested?: {
    /** Its JSON form. */
    toPlain(problem: P): ProblemInput;
    /** The names that lie within it, which a result repeats. */
    names(problem: P): Names;
  };
}

/** All that the rest of the system knows about a kind of problem. */
export interface ProblemKind<P extends Problem = Problem, S extends Solution = Solution>
  extends Capabilities<P, S> {
  readonly name: P["kind"];
  /** The fields of its JSON form, beside `nameFields`. */
  readonly fields: readonly string[];
  /** The fields that hold the user's names, which a result repeats. */
  readonly nameFields: readonly (keyof Names)[];
  /** Returns a new object, which the caller freezes. */
  parse(input: Record<string, unknown>): P;
  /** Small problems with ties, signs and scales, by description. Solvers are checked on them. */
  samples(): Record<string, ProblemInput>;
  /** What such a problem is called, in the singular and the plural. */
  noun(problem: P): readonly [string, string];
  features(problem: P): Feature[];
  /** The numbers that one pass over the problem reads, and about how many unknowns it has. */
  size(problem: P): { readonly entries: number; readonly order: number };

  layout(problem: P): SolutionField[];
  /** Where a run stands before its first step. */
  neutralPoint(problem: P): Point;
  verify(problem: P, point: Claims): Verification<S>;
  /** The first derived field of an answer that disagrees with the verified solution, in words. */
  falseClaim(problem: P, solution: S, claims: Claims): string | undefined;
  /** @throws InputError if the fractions are malformed, or cannot be checked */
  examineExactly(problem: P, exact: Claims): Findings;

  /** What a verified solution is, with its article, and its fields that are words and not numbers. */
  classify(solution: S): { readonly noun: string; readonly labels?: Readonly<Record<string, string>> };
  /** The tables of a solution, or of a best point. */
  describe(problem: P, solution: Partial<S>, style: TextStyle, exact?: ExactSolution): Description;
}
