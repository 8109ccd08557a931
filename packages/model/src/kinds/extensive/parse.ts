import { InputError, quote } from "../../errors.ts";
import type { Entry } from "../../matrix.ts";
import { isRecord } from "../../parse/arrays.ts";
import { parseNames } from "../../parse/names.ts";
import { built, type SetDescription, TreeBuilder } from "./builder.ts";
import { rebuild } from "./rebuild.ts";
import { CHANCE, type FlatTree, NONE, type NodeFields, type Tree } from "./types.ts";

const TEXTS = ["setName", "outcome", "name"] as const;
const LISTS = ["chance", "actions", "children", "payoffs"] as const;
const FIELDS: readonly string[] = ["player", "set", ...LISTS, ...TEXTS];
/** A place deep in a tree is named by this many of its last steps. */
const NAMED_STEPS = 12;

/** Reads nodes in preorder, whether they are nested or listed, with no recursion. */
class NodeReader {
  private readonly builder: TreeBuilder;
  private readonly players: readonly string[] | undefined;
  private readonly playerCount: number;
  /** The sets met so far by their keys: chance's, and then each player's. */
  private readonly sets: Map<unknown, number>[];
  /** The lists of children on the way to the present node, and how many of each have been taken. */
  private readonly lists: (readonly unknown[])[] = [];
  private readonly taken: number[] = [];
  private entry = 0;
  private readonly field: string;

  constructor(field: string, players: readonly string[] | undefined, playerCount: number) {
    this.field = field;
    this.players = players;
    this.playerCount = playerCount;
    this.builder = new TreeBuilder(players ?? playerCount, (reason) => this.fail(reason));
    this.sets = Array.from({ length: playerCount + 1 }, () => new Map());
  }

  read(nodes: Iterable<unknown>): FlatTree {
    const { lists, taken } = this;
    for (const node of nodes) {
      this.entry++;
      this.add(node);
      for (let top = lists.length - 1; top >= 0; top = lists.length - 1) {
        if (taken[top] < lists[top].length) this.add(lists[top][taken[top]++]);
        else lists.length = taken.length = top;
      }
    }
    return this.builder.finish();
  }

  private add(given: unknown): void {
    const node = this.checkShape(given);
    const isMove = node.player !== undefined || node.chance !== undefined;
    if (node.player !== undefined && node.chance !== undefined)
      this.fail('a move has "player" or "chance", and not both');
    if (!isMove && (node.actions ?? node.children ?? node.set) !== undefined)
      this.fail('a move needs "player" or "chance"');
    const { builder } = this;
    const set = isMove ? this.setOf(node) : NONE;
    builder.addNode(set, node.payoffs ? builder.addOutcome(node.payoffs, node.outcome) : NONE, node.name);
    if (!isMove) return;
    const count = builder.actionCount(set);
    if (!node.children && this.field === "nodes" && this.lists.length === 0) return;
    if (node.children?.length !== count)
      this.fail(`"children" must list a node for each of the ${count} actions`);
    this.lists.push(node.children);
    this.taken.push(0);
  }

  private checkShape(node: unknown): NodeFields {
    if (Array.isArray(node)) return { payoffs: node };
    if (!isRecord(node)) this.fail(`a node must be an object or a list of payoffs, not ${quote(node)}`);
    for (const field in node) {
      const value = node[field];
      if (value === undefined) continue;
      if (!FIELDS.includes(field))
        this.fail(`${quote(field)} is not a field of a node, which has ${FIELDS.join(", ")}`);
      const isList = (LISTS as readonly string[]).includes(field);
      if (isList && !Array.isArray(value)) this.fail(`"${field}" must be a list, not ${quote(value)}`);
      if ((TEXTS as readonly string[]).includes(field) && typeof value !== "string")
        this.fail(`"${field}" must be text, not ${quote(value)}`);
    }
    return node;
  }

  private ownerOf({ player }: NodeFields): number {
    if (player === undefined) return CHANCE;
    const { players, playerCount } = this;
    const owner = typeof player === "string" ? (players?.indexOf(player) ?? -1) : player;
    if (!Number.isInteger(owner) || owner < 0 || owner >= playerCount)
      this.fail(
        `"player" must be one of "players" or a number from 0 to ${playerCount - 1}, not ${quote(player)}`,
      );
    if (typeof player === "string" && players?.lastIndexOf(player) !== owner)
      this.fail(`several players are named ${quote(player)}: give a number from 0`);
    return owner;
  }

  private describeSet({ set, setName, actions, chance, children }: NodeFields): SetDescription | undefined {
    const counted = actions ?? chance ?? children;
    if (!counted) return undefined;
    if (chance && chance.length !== counted.length)
      this.fail(`"chance" must list a probability for each of the ${counted.length} actions`);
    const names = Array.from(actions ?? new Array(counted.length).fill(""), (name) =>
      typeof name === "string" || typeof name === "number"
        ? String(name)
        : this.fail(`an action's name must be text, not ${quote(name)}`),
    );
    const name = setName ?? (typeof set === "string" ? set : "");
    return { name, actions: names, probabilities: chance as Entry[] | undefined };
  }

  private setOf(node: NodeFields): number {
    const { set: key } = node;
    if (key !== undefined && typeof key !== "string" && !Number.isFinite(key))
      this.fail(`"set" must be a name or a number, not ${quote(key)}`);
    const [owner, description] = [this.ownerOf(node), this.describeSet(node)];
    const known = this.sets[owner + 1].get(key);
    if (known !== undefined) {
      if (description) this.builder.confirmSet(known, description);
      return known;
    }
    if (!description) this.fail('the first node of an information set needs "actions"');
    const set = this.builder.addSet(owner, description, typeof key === "number" ? key : undefined);
    if (key !== undefined) this.sets[owner + 1].set(key, set);
    return set;
  }

  private fail(reason: string): never {
    const steps = this.taken.slice(-NAMED_STEPS).map((count) => `child ${count}`);
    const start = this.field === "nodes" && this.entry > 0 ? `nodes, entry ${this.entry}` : this.field;
    const gap = this.taken.length > NAMED_STEPS ? ["…"] : [];
    throw new InputError([start, ...gap, ...steps].join(", "), reason);
  }
}

/** The length of the first list of payoffs. */
function countPlayers(nodes: readonly unknown[]): number {
  const pending = new Set(nodes);
  for (const node of pending) {
    if (Array.isArray(node)) return node.length;
    if (!isRecord(node)) continue;
    if (Array.isArray(node.payoffs)) return node.payoffs.length;
    if (Array.isArray(node.children)) for (const child of node.children) pending.add(child);
  }
  throw new InputError("players", "must be listed, since no node has payoffs");
}

export function parseTree(input: Record<string, unknown>): Tree {
  const { root, nodes } = input;
  if ((root === undefined) === (nodes === undefined))
    throw new InputError("root", 'a tree needs either "root" or "nodes"');
  const flat =
    isRecord(nodes) && nodes.setAt instanceof Int32Array ? (nodes as object as FlatTree) : undefined;
  const list = root === undefined ? nodes : [root];
  if (!flat && !Array.isArray(list))
    throw new InputError("nodes", `must be a list of nodes, not ${quote(nodes)}`);
  const named = Array.isArray(input.players) ? input.players.length : undefined;
  const count = flat?.playerCount ?? named ?? countPlayers(list as unknown[]);
  const names = parseNames(input, { players: count });
  if (flat)
    return { kind: "extensive", ...names, nodes: built.has(flat) ? flat : rebuild(flat, names.players) };
  const reader = new NodeReader(root === undefined ? "nodes" : "root", names.players, count);
  return { kind: "extensive", ...names, nodes: reader.read(list as unknown[]) };
}
