import { InputError, quote } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import type { Entry, Vector } from "../../matrix.ts";
import { EntryWriter } from "../../parse/entry.ts";
import { mention } from "../../parse/names.ts";
import { CHANCE, type FlatTree, NONE } from "./types.ts";

const MOST_NODES = 20_000_000;
/** Probabilities that a program has rounded to doubles may miss 1 by this much. */
const SUM_TOLERANCE = 1e-14;
/** Texts of numbers whose values are remembered. Most trees have few, and a fraction is slow to read. */
const KNOWN_TEXTS = 10_000;

/** What has come from a builder, and needs no second check. */
export const built: WeakSet<object> = new WeakSet();

/** A list of numbers that stays off the heap as it grows. */
class Growing<Values extends Int32Array | Float64Array> {
  length = 0;
  data: Values;
  private readonly Type: new (
    length: number,
  ) => Values;

  constructor(Type: new (length: number) => Values) {
    this.Type = Type;
    this.data = new Type(64);
  }

  push(value: number): void {
    if (this.length === this.data.length) {
      const longer = new this.Type(2 * this.length);
      longer.set(this.data);
      this.data = longer;
    }
    this.data[this.length++] = value;
  }

  finish(): Values {
    return this.data.slice(0, this.length) as Values;
  }
}

class GrowingVector extends Growing<Float64Array> {
  literals: (string | undefined)[] | undefined;

  toVector(): Vector {
    return this.literals ? { data: this.finish(), literals: this.literals } : { data: this.finish() };
  }
}

/** An information set, as one of its nodes describes it. */
export interface SetDescription {
  readonly name?: string;
  readonly actions: readonly string[];
  /** For chance. */
  readonly probabilities?: readonly Entry[];
}

/** Checks a tree and makes it flat, given its nodes in preorder. */
export class TreeBuilder {
  private readonly playerCount: number;
  private readonly players: readonly string[] | undefined;
  private readonly fail: (reason: string) => never;
  private readonly known = new Map<string, Vector>();

  private readonly depth = new Growing<Int32Array>(Int32Array);
  private readonly actionInto = new Growing<Int32Array>(Int32Array);
  private readonly setAt = new Growing<Int32Array>(Int32Array);
  private readonly outcomeAt = new Growing<Int32Array>(Int32Array);
  private readonly nodeNames = new Map<number, string>();
  private readonly owner: number[] = [];
  private readonly firstAction = [1];
  private readonly actionBefore: number[] = [];
  private readonly setNames: string[] = [];
  private readonly setNumbers: (number | undefined)[] = [];
  private readonly actor = [CHANCE];
  private readonly actionNames = [""];
  private readonly chance = new GrowingVector(Float64Array);
  private readonly payoffs = new GrowingVector(Float64Array);
  private readonly outcomeNames = new Map<number, string>();

  /** The sets and the actions on the way to the next node, and each player's last of those actions. */
  private readonly pathSets: number[] = [];
  private readonly pathActions: number[] = [];
  private readonly lastAction: Int32Array;
  private height = 1;

  /** `fail` throws an error that names the place being read. */
  constructor(players: readonly string[] | number, fail: (reason: string) => never) {
    this.playerCount = typeof players === "number" ? players : players.length;
    this.players = typeof players === "number" ? undefined : players;
    this.fail = fail;
    if (this.playerCount < 1 || this.playerCount > LIMITS.players)
      fail(`a tree has from 1 to ${LIMITS.players} players, not ${this.playerCount}`);
    this.lastAction = new Int32Array(this.playerCount);
    this.chance.push(1);
  }

  get isComplete(): boolean {
    return this.depth.length > 0 && this.pathSets.length === 0;
  }

  /** The node that comes next, in words. */
  get nextNode(): string {
    const [set, action] = [this.pathSets.at(-1), this.pathActions.at(-1)];
    if (set === undefined || action === undefined) return "the root";
    return `the node after ${this.mentionAction(set, action)} of ${this.mentionSet(set)}`;
  }

  /** Call it just before the set's first node. If all of a player's sets have a `number`, that orders them. */
  addSet(owner: number, { name = "", actions, probabilities }: SetDescription, number?: number): number {
    if (actions.length === 0) this.fail("a move needs at least one action");
    let total = 0;
    for (let k = 0; k < actions.length; k++) {
      const probability = this.append(this.chance, probabilities ? probabilities[k] : 1);
      if (probability < 0) this.fail(`the probability ${probabilities?.[k]} is negative`);
      total += probability;
      this.actor.push(owner);
      this.actionNames.push(actions[k]);
    }
    if (probabilities && !(Math.abs(total - 1) <= SUM_TOLERANCE + actions.length * Number.EPSILON)) {
      const advice = Math.abs(total - 1) < 0.02 ? ": if they are rounded, write fractions such as 1/3" : "";
      this.fail(`the chance probabilities sum to ${Number(total.toPrecision(15))}, not 1${advice}`);
    }
    this.firstAction.push(this.actor.length);
    this.actionBefore.push(owner === CHANCE ? 0 : this.lastAction[owner]);
    this.setNames.push(name);
    this.setNumbers.push(number);
    return this.owner.push(owner) - 1;
  }

  actionCount(set: number): number {
    return this.firstAction[set + 1] - this.firstAction[set];
  }

  /** Checks a later node's description of a set. An action with no name agrees with any. */
  confirmSet(set: number, { name, actions, probabilities }: SetDescription): void {
    const first = this.firstAction[set];
    if (actions.length !== this.actionCount(set))
      this.disagree(set, `it has ${actions.length} here, and ${this.actionCount(set)} at its first node`);
    for (let k = 0; k < actions.length; k++) {
      const earlier = this.actionNames[first + k];
      if (earlier === "") this.actionNames[first + k] = actions[k];
      else if (actions[k] !== earlier && actions[k] !== "")
        this.disagree(set, `action ${k + 1} is ${quote(actions[k])} here, and ${quote(earlier)} earlier`);
      if (probabilities && this.valueOf(probabilities[k]) !== this.chance.data[first + k])
        this.disagree(
          set,
          `action ${k + 1} has the probability ${probabilities[k]} here, and another earlier`,
        );
    }
    if (name) this.setNames[set] ||= name;
  }

  addOutcome(payoffs: readonly Entry[], name?: string): number {
    const { playerCount } = this;
    if (payoffs.length !== playerCount)
      this.fail(`there must be a payoff for each of the ${playerCount} players, not ${payoffs.length}`);
    for (let p = 0; p < playerCount; p++) this.append(this.payoffs, payoffs[p]);
    const outcome = this.payoffs.length / playerCount - 1;
    if (name) this.outcomeNames.set(outcome, name);
    return outcome;
  }

  pays(outcome: number, payoffs: readonly Entry[]): boolean {
    const { playerCount, payoffs: all } = this;
    const agrees = (payoff: Entry, p: number): boolean =>
      this.valueOf(payoff) === all.data[outcome * playerCount + p];
    return payoffs.length === playerCount && payoffs.every(agrees);
  }

  /** A leaf's `set`, and the `outcome` of a node that pays nothing, are −1. */
  addNode(set: number, outcome: number, name?: string): void {
    const { pathSets, pathActions } = this;
    const depth = pathSets.length;
    if (depth === 0 && this.depth.length > 0) this.fail("the tree is complete before this node");
    if (this.depth.length === MOST_NODES) this.fail(`the tree is past the limit of ${MOST_NODES} nodes`);
    if (name) this.nodeNames.set(this.depth.length, name);
    this.depth.push(depth);
    this.actionInto.push(depth > 0 ? pathActions[depth - 1] : 0);
    this.setAt.push(set);
    this.outcomeAt.push(outcome);
    if (set === NONE) this.backtrack();
    else this.descend(set);
  }

  finish(): FlatTree {
    if (!this.isComplete) this.fail(`the tree ends before ${this.nextNode}`);
    const tree: FlatTree = {
      playerCount: this.playerCount,
      height: this.height,
      depth: this.depth.finish(),
      actionInto: this.actionInto.finish(),
      setAt: this.setAt.finish(),
      outcomeAt: this.outcomeAt.finish(),
      nodeNames: this.nodeNames,
      owner: new Int32Array(this.owner),
      firstAction: new Int32Array(this.firstAction),
      actionBefore: new Int32Array(this.actionBefore),
      setNames: this.setNames,
      setsOf: this.orderSets(),
      actor: new Int32Array(this.actor),
      actionNames: this.actionNames,
      chance: this.chance.toVector(),
      payoffs: this.payoffs.toVector(),
      outcomeNames: this.outcomeNames,
    };
    built.add(tree);
    return tree;
  }

  private descend(set: number): void {
    const owner = this.owner[set];
    if (owner !== CHANCE) {
      if (this.lastAction[owner] !== this.actionBefore[set]) this.refuseRecall(set);
      this.lastAction[owner] = this.firstAction[set];
    }
    this.pathSets.push(set);
    this.height = Math.max(this.height, this.pathActions.push(this.firstAction[set]) + 1);
  }

  /** Goes on to the next action that has no subtree yet. */
  private backtrack(): void {
    const { pathSets, pathActions } = this;
    for (let top = pathSets.length - 1; top >= 0; top--) {
      const set = pathSets[top];
      const owner = this.owner[set];
      const hasNext = ++pathActions[top] < this.firstAction[set + 1];
      if (owner !== CHANCE) this.lastAction[owner] = hasNext ? pathActions[top] : this.actionBefore[set];
      if (hasNext) return;
      pathSets.pop();
      pathActions.pop();
    }
  }

  private orderSets(): Int32Array[] {
    const numbers = this.setNumbers as number[];
    const lists = Array.from({ length: this.playerCount }, (): number[] => []);
    this.owner.forEach((owner, set) => {
      if (owner !== CHANCE) lists[owner].push(set);
    });
    for (const sets of lists)
      if (sets.every((set) => numbers[set] !== undefined)) sets.sort((a, b) => numbers[a] - numbers[b]);
    return lists.map((sets) => new Int32Array(sets));
  }

  private read(entry: Entry): Vector {
    const known = this.known.get(entry as string);
    if (known) return known;
    const writer = new EntryWriter(1, () => "");
    try {
      writer.set(0, entry);
    } catch (error) {
      throw error instanceof InputError ? this.fail(error.reason) : error;
    }
    if (this.known.size < KNOWN_TEXTS) this.known.set(entry as string, writer.finish());
    return writer.finish();
  }

  private valueOf(entry: Entry): number {
    return Number.isFinite(entry) ? (entry as number) : this.read(entry).data[0];
  }

  private append(vector: GrowingVector, entry: Entry): number {
    const read = Number.isFinite(entry) ? undefined : this.read(entry);
    // Adding zero turns -0 into 0, so that every format gives the same tree.
    const value = (read ? read.data[0] : (entry as number)) + 0;
    if (read?.literals) vector.literals ??= new Array(vector.length);
    vector.literals?.push(read?.literals?.[0]);
    vector.push(value);
    return value;
  }

  private mentionAction(set: number, action: number): string {
    const name = this.actionNames[action];
    return `action ${name ? quote(name) : action - this.firstAction[set] + 1}`;
  }

  private mentionSet(set: number): string {
    const [owner, name] = [this.owner[set], this.setNames[set]];
    const number = this.setNumbers[set] ?? this.owner.slice(0, set + 1).filter((p) => p === owner).length;
    const whose = owner === CHANCE ? "chance" : mention("player", owner, this.players);
    return `information set ${number}${name && ` (${quote(name)})`} of ${whose}`;
  }

  private disagree(set: number, how: string): never {
    return this.fail(`the nodes of ${this.mentionSet(set)} disagree on its actions: ${how}`);
  }

  private refuseRecall(set: number): never {
    const after = (action: number): string => {
      if (action === 0) return "before any move of theirs";
      const earlier = this.firstAction.findLastIndex((first) => first <= action);
      return `after their ${this.mentionAction(earlier, action)} at set ${this.setNumbers[earlier] ?? quote(this.setNames[earlier])}`;
    };
    const [here, first] = [after(this.lastAction[this.owner[set]]), after(this.actionBefore[set])];
    return this.fail(
      `${this.mentionSet(set)} has imperfect recall: this node comes ${here}, and its first node ${first}. ` +
        "Such a tree may have no equilibrium in behavior strategies, and is not solved",
    );
  }
}
