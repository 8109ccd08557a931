import type { ReadOptions } from "@equipath/formats";
import { isSamePoint } from "./point.ts";
import type { Draft } from "./problem/draft.ts";
import type { FamilySource, Source } from "./problem/source.ts";
import {
  type Answer,
  type Equilibria,
  type Fault,
  hasSettled,
  type Lane,
  type Overview,
  type Settings,
} from "./protocol.ts";

export type Tab = "Examples" | "Generate" | "Paste" | "File";

export interface State {
  readonly view: "answer" | "method";
  readonly tab: Tab;
  readonly recipe: FamilySource;
  readonly pasted: string;
  readonly files?: readonly File[];
  readonly readOptions: ReadOptions;
  readonly settings: Settings;

  readonly source?: Source;
  readonly draft?: Draft;
  readonly overview?: Overview;
  readonly fault?: Fault;
  /** The table as it was before a change that typing cannot take back. */
  readonly undo?: { readonly source: Source; readonly draft: Draft };
  /** What became of a paste, if that is not plain to see, and its other reading. */
  readonly notice?: { readonly text: string; readonly asDecimals?: Draft };

  readonly busy?: "solving" | "enumerating";
  readonly lanes: readonly Lane[];
  /** The lanes are those of the run before. They stay until the first news, so that the page does not jump. */
  readonly isStale: boolean;
  readonly equilibria?: Equilibria;
  /** The list is that of the table before the last edit. It stays for the same reason. */
  readonly isListStale: boolean;

  /** The place in the list of the equilibrium that the user chose to see. */
  readonly picked?: number;
  /** The solver whose run the user chose to see. */
  readonly chosen?: string;
  /** The place along the path where the slider stands. Without it, the slider follows the end. */
  readonly cursor?: number;
  readonly shared?: { readonly url: string; readonly isCopied: boolean };
  readonly isDragging: boolean;
}

let current: State = {
  view: "answer",
  tab: "Examples",
  recipe: { type: "family", family: "uniform-economy", size: 100, seed: 1, options: {} },
  pasted: "",
  readOptions: {},
  settings: { exact: false, strict: false, seed: 1 },
  lanes: [],
  isStale: false,
  isListStale: false,
  isDragging: false,
};
let listener: (state: State) => void = () => {};

export function state(): State {
  return current;
}

export function update(change: Partial<State>): void {
  current = { ...current, ...change };
  listener(current);
}

export function onUpdate(render: (state: State) => void): void {
  listener = render;
}

/** The lane whose answer is on show: the user's choice if that has one, else the first that has, or still may. */
export function answerLane({ lanes, chosen }: State): Lane | undefined {
  const settled = lanes.filter(({ report }) => hasSettled(report));
  return (
    settled.find(({ solver }) => solver === chosen) ??
    settled[0] ??
    lanes.find(({ report }) => !report) ??
    lanes.find(({ solver }) => solver === chosen) ??
    // One that was on show while it ran stays on show once it is stopped.
    lanes.find(({ report }) => report?.status === "cancelled") ??
    lanes.find(({ solver }) => solver === "auto") ??
    lanes[0]
  );
}

/** The lane whose path is on show. */
export function shownLane(now: State): Lane | undefined {
  return now.lanes.find(({ solver }) => solver === now.chosen) ?? answerLane(now);
}

/** The place of the solver's answer in the list of all equilibria. It has none if it lies between their corners. */
export function placeOfSolved(now: State): number | undefined {
  const point = answerLane(now)?.report?.point;
  const place = now.equilibria?.items.findIndex((item) => isSamePoint(item.inDecimals.point, point));
  return place === -1 ? undefined : place;
}

export function shownAnswer(now: State): Answer | undefined {
  if (now.fault) return undefined;
  const listed = now.picked === undefined ? undefined : now.equilibria?.items[now.picked];
  return listed ? listed[now.settings.exact ? "inFractions" : "inDecimals"] : answerLane(now)?.report;
}
