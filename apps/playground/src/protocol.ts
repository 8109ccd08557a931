import type { Status, Wording } from "@equipath/model";
import type { Path } from "@equipath/plot";
import type { Amount, GameAnalysis, MarketChart, PayoffSlices, TreeDrawing } from "./pictures.ts";
import type { Draft } from "./problem/draft.ts";
import type { Source } from "./problem/source.ts";

// What the page and its worker tell each other. All that the worker sends is small, whatever the problem.

export interface Settings {
  /** Left out, the page chooses, and adds `auto` if its choice fails. */
  readonly solvers?: readonly string[];
  readonly exact: boolean;
  readonly strict: boolean;
  readonly seed: number;
  /** The homotopy goes on to t = 1, and does not jump to the answer as soon as it can. Left out, `isSmall` decides. */
  readonly toEnd?: boolean;
}

export interface Job {
  readonly source: Source;
  /** Changes with the source, so that the worker reads each only once. */
  readonly sourceId: number;
  /** Solve with these settings, or list all equilibria. */
  readonly task: Settings | "enumerate";
}

export type Request = Job | "stop";

export interface Overview {
  readonly title?: string;
  readonly summary: string;
  readonly notes: readonly Wording[];
  readonly isMarket: boolean;
  readonly isSmall: boolean;
  /** The solvers that take this problem. */
  readonly solvers: readonly string[];
  readonly hasFractions: boolean;
  /** When all its equilibria are listed, if they can be. */
  readonly listing?: "unasked" | "on-request";
  readonly listsOnlyPure: boolean;
  readonly game?: GameAnalysis;
  readonly slices?: PayoffSlices;
  readonly tree?: TreeDrawing;
  readonly draft?: Draft;
  /** What follows `#` in a link to it, if it is small enough. */
  readonly link?: string;
}

export interface Table {
  readonly caption: string;
  readonly columns: readonly string[];
  /** `share`, from 0 to 1, is the length of a bar beside the row's first value. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly share?: number }[];
  readonly footnote?: string;
}

/** How a run ended, or one equilibrium of a list, worded for the page. */
export interface Answer {
  readonly verdict: string;
  readonly detail: string;
  readonly tables: readonly Table[];
  readonly remarks: readonly string[];
  /** A small problem's unknowns, end to end, by which two answers are compared. */
  readonly point?: readonly number[];
  /** Each player's probabilities, in a small game. */
  readonly profile?: readonly (readonly Amount[])[];
  readonly market?: MarketChart;
  readonly tree?: TreeDrawing;
}

export interface Report extends Answer {
  readonly status: Status;
  readonly pivots: readonly string[];
  readonly ray?: string;
  readonly files: { readonly json: Blob; readonly csv: Blob };
}

export function hasSettled(report: Report | undefined): boolean {
  return report?.status === "solved" || report?.status === "infeasible";
}

/** One solver of a race. */
export interface Lane {
  readonly solver: string;
  readonly iterations: number;
  /** Of its own turns. */
  readonly seconds: number;
  readonly path: Path;
  /** Present once it has ended. */
  readonly report?: Report;
}

export interface ListedEquilibrium {
  /** What is not zero among each player's probabilities, or among the prices and the utilities. */
  readonly supports: readonly (readonly { readonly name: string; readonly fraction: string }[])[];
  /** The payoffs, or the kind of equilibrium. */
  readonly outcome: readonly string[];
  readonly inDecimals: Answer;
  readonly inFractions: Answer;
}

export interface Equilibria {
  readonly caption: string;
  readonly columns: readonly string[];
  readonly items: readonly ListedEquilibrium[];
  readonly footnote?: string;
  /** Present once the search has ended. */
  readonly file?: Blob;
}

/** The cells of a text table around a bad one. Rows and columns count from 1. */
export interface Excerpt {
  readonly firstRow: number;
  readonly firstColumn: number;
  readonly cells: readonly (readonly string[])[];
  readonly row: number;
  readonly column: number;
}

export interface Fault {
  readonly place: string;
  readonly reason: string;
  /** The reason in parts, if the reader gave it. */
  readonly wording?: Wording;
  readonly excerpt?: Excerpt;
}

export type Reply =
  | { readonly type: "overview"; readonly overview: Overview }
  /** Only the lanes that have changed. */
  | { readonly type: "lanes"; readonly lanes: readonly Lane[] }
  | { readonly type: "equilibria"; readonly equilibria: Equilibria }
  /** The last reply to every job. */
  | { readonly type: "done"; readonly fault?: Fault };
