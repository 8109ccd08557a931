import type { ReadOptions } from "@equipath/formats";
import { InputError } from "@equipath/model";
import { Engine } from "./engine.ts";
import type { Draft } from "./problem/draft.ts";
import { isSupplied } from "./problem/examples.ts";
import { unpackLink } from "./problem/link.ts";
import { type Source, textSource } from "./problem/source.ts";
import { storeDraft, storedDraft } from "./problem/storage.ts";
import type { Fault, Lane, Reply, Settings } from "./protocol.ts";
import { type State, state, update } from "./state.ts";

/** Long enough that "1/" on the way to "1/3" is not reported as a mistake. */
const TYPING_MILLISECONDS = 450;
const NO_RESULTS = { lanes: [], isStale: false, equilibria: undefined, overview: undefined } as const;

const engine = new Engine(receive);
let sourceId = 0;
let typing: ReturnType<typeof setTimeout> | undefined;

function merged({ lanes, isStale }: State, news: readonly Lane[]): readonly Lane[] {
  return [...new Map([...(isStale ? [] : lanes), ...news].map((lane) => [lane.solver, lane])).values()];
}

function finish(now: State, fault: Fault | undefined): void {
  const isListed = !!now.equilibria?.file && !now.isListStale;
  const lists = now.busy === "solving" && now.overview?.listing === "unasked" && !isListed && !fault;
  update({
    busy: undefined,
    fault,
    ...(now.isStale && { lanes: [], isStale: false }),
    ...(now.isListStale && !lists && { equilibria: undefined, isListStale: false }),
  });
  if (lists) enumerate();
}

function receive(reply: Reply): void {
  const now = state();
  switch (reply.type) {
    case "overview":
      if (reply.overview.draft && !isSupplied(now.source)) storeDraft(reply.overview.draft);
      update({ overview: reply.overview, draft: now.draft ?? reply.overview.draft, fault: undefined });
      break;
    case "lanes":
      update({ lanes: merged(now, reply.lanes), isStale: false });
      break;
    case "equilibria":
      update({ equilibria: reply.equilibria, isListStale: false });
      break;
    case "done":
      finish(now, reply.fault);
  }
}

export function solve(): void {
  clearTimeout(typing);
  const { source, settings } = state();
  if (!source) return;
  update({ busy: "solving", isStale: true, cursor: undefined });
  engine.start({ source, sourceId, task: settings });
}

export function enumerate(): void {
  const { source, busy } = state();
  if (!source || busy) return;
  update({ busy: "enumerating", picked: undefined });
  engine.start({ source, sourceId, task: "enumerate" });
}

export function stop(): void {
  engine.stop();
}

export function configure(change: Partial<Settings>): void {
  update({ settings: { ...state().settings, ...change } });
  solve();
}

function replaceSource(source: Source | undefined, change: Partial<State>): void {
  clearTimeout(typing);
  engine.abandon();
  sourceId++;
  update({ source, busy: undefined, picked: undefined, shared: undefined, notice: undefined, ...change });
}

/** An address that still held the shared problem would bring it back on a reload. */
function forgetLink(): void {
  if (location.hash) history.replaceState(undefined, "", location.pathname + location.search);
}

/** Another problem takes the page, and a table that the user typed can be had back. */
function clear(source: Source | undefined, change: Partial<State> = {}): void {
  const now = state();
  const typed = now.source?.type === "draft" ? { source: now.source, draft: now.source.draft } : now.undo;
  const undo = typed?.source.type === "draft" ? typed : undefined;
  replaceSource(source, {
    ...NO_RESULTS,
    draft: undefined,
    fault: undefined,
    chosen: undefined,
    undo,
    ...change,
  });
}

function show(source: Source): void {
  clear(source);
  solve();
}

export function open(source: Source): void {
  forgetLink();
  show(source);
}

/** An example's title would be untrue of the table once that is changed, unless the change is to the title. */
export function edit(changed: Draft, extras: Pick<State, "undo" | "notice"> = {}): void {
  const { source, draft: before } = state();
  const losesTitle = isSupplied(source) && changed.title === before?.title;
  const draft = losesTitle ? { ...changed, title: undefined, comment: undefined } : changed;
  forgetLink();
  storeDraft(draft);
  replaceSource(
    { type: "draft", draft },
    { draft, isStale: true, isListStale: true, undo: undefined, ...extras },
  );
  typing = setTimeout(solve, TYPING_MILLISECONDS);
}

/** An edit of many cells at once, which can be undone. */
export function rewrite(changed: Draft, notice?: State["notice"]): void {
  const { source, draft, undo } = state();
  edit(changed, { undo: source && draft ? { source, draft } : undo, notice });
  solve();
}

export function restore({ source, draft }: NonNullable<State["undo"]>): void {
  forgetLink();
  if (!isSupplied(source)) storeDraft(draft);
  clear(source, { draft, undo: undefined });
  solve();
}

/** Opens the table that the user had before a reload. False if there is none. */
export function openStored(): boolean {
  const draft = storedDraft();
  if (draft) restore({ source: { type: "draft", draft }, draft });
  return draft !== undefined;
}

export function openFiles(files: readonly File[]): void {
  // What settled the last file's questions could silently misread this one.
  update({ tab: "File", files, readOptions: {} });
  open({ type: "files", files, options: {} });
}

/** A file dialog does not keep the order in which two files were picked. */
export function swapFiles(): void {
  update({ files: state().files?.toReversed() });
  reread({});
}

export function openPasted(text: string, readOptions: ReadOptions): void {
  update({ tab: "Paste", pasted: text, readOptions });
  open(textSource("The pasted table", text, readOptions));
}

/** Reads the same files or text again, with one option changed. */
export function reread(change: ReadOptions): void {
  const { files, tab, pasted } = state();
  const options = { ...state().readOptions, ...change };
  update({ readOptions: options });
  if (tab === "Paste" && pasted.trim()) openPasted(pasted, options);
  else if (tab === "File" && files) open({ type: "files", files, options });
}

/** Opens the problem in the page's address. False if it holds none. */
export function openLink(): boolean {
  try {
    const json = unpackLink(location.hash.slice(1));
    if (json !== undefined) show(textSource("The link", json, { from: "json" }));
    return json !== undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    clear(undefined, { fault: error });
    return true;
  }
}

export async function share(link: string): Promise<void> {
  const url = new URL(`#${link}`, location.href).href;
  const shared = { url, isCopied: false };
  update({ shared });
  try {
    await navigator.clipboard.writeText(url);
    if (state().shared === shared) update({ shared: { url, isCopied: true } });
  } catch {
    // Without leave to use the clipboard, the link is still there to copy by hand.
  }
}
