import type { Payoffs } from "../floats/payoffs.ts";
import { Relaxation } from "../floats/relaxation.ts";
import { range } from "../lists.ts";
import { ENUMERATION } from "../tuning.ts";

/** A face that floats could not rule out: where the variables `zero` of one polytope vanish. */
export interface Lead {
  readonly side: number;
  readonly zero: readonly number[];
}

/** A face of each polytope. An economy has one polytope, so there P and Q are the same object. */
interface Node {
  readonly P: Relaxation;
  readonly Q: Relaxation;
  /** Labels whose variable in P may be taken to be positive, since an earlier branch had it at zero. */
  readonly positive: number[];
  /** The node's share of the whole search. */
  share: number;
}

function leadAt(face: Relaxation, side: number, extra = -1): Lead {
  const zero = range(face.fixed.length).filter((variable) => face.fixed[variable] || variable === extra);
  return { side, zero };
}

/**
 * Branch and bound on complementarity. At an equilibrium each label's variable is zero in P, or its partner is
 * zero in Q. A branch is dropped only with a proof that its face is empty, so every equilibrium has a vertex on
 * one of the leads, whatever rounding does.
 */
export class Tree {
  /** For the owner to take away. */
  readonly leads: Lead[] = [];
  fraction = 0;
  private depth = 0;
  private readonly deepest: number;
  private readonly payoffs: readonly Payoffs[];
  /** The open nodes, and above `depth`, spare ones. */
  private readonly nodes: Node[];
  /** The partner in Q of each label's variable in P. */
  private readonly partners: Int32Array;

  constructor(payoffs: readonly Payoffs[]) {
    const { strategies: m, replies: n } = payoffs[0];
    const labels = payoffs.length === 1 ? m : m + n;
    this.payoffs = payoffs;
    this.deepest = ENUMERATION.mostCells / (payoffs.length * (m + 1) * (n + 1));
    this.nodes = [this.createNode()];
    this.partners = Int32Array.from(range(labels), (label) => (label < m ? n + label : label - m));
  }

  get done(): boolean {
    return this.depth < 0;
  }

  /** Searches until there is a lead or the work is spent, and returns the work done. */
  advance(budget: number): number {
    let work = 0;
    while (work < budget && this.depth >= 0 && this.leads.length === 0) {
      const node = this.nodes[this.depth];
      const { P, Q } = node;
      if (!this.decide(node)) {
        this.fraction += node.share;
        this.depth--;
      }
      work += P.work + Q.work + this.partners.length * (10 + Math.min(P.free, Q.free));
      P.work = 0;
      Q.work = 0;
    }
    return work;
  }

  private createNode(): Node {
    const [P, Q = P] = this.payoffs.map((payoffs) => new Relaxation(payoffs));
    return { P, Q, positive: [], share: 1 };
  }

  /** The open label that is farthest from being met on both sides, or −1 if every label is met. */
  private chooseLabel({ P, Q }: Node): number {
    const { partners } = this;
    let chosen = -1;
    let most = 0;
    for (let label = 0; label < partners.length; label++) {
      const partner = partners[label];
      if (!P.isBasic(label) || !Q.isBasic(partner) || P.fixed[label] || Q.fixed[partner]) continue;
      const score = P.distance(label) * Q.distance(partner);
      if (score > most) {
        most = score;
        chosen = label;
      }
    }
    for (let label = 0; chosen < 0 && label < partners.length; label++) {
      const partner = partners[label];
      if (!(P.fixed[label] || Q.fixed[partner] || P.vanishes(label) || Q.vanishes(partner))) chosen = label;
    }
    return chosen;
  }

  private canVanish(face: Relaxation, side: number, variable: number): boolean {
    const reach = face.minimize(variable);
    if (reach === "unsure") this.leads.push(leadAt(face, side, variable));
    return reach === "zero";
  }

  /** Settles one label of the node, or splits the node on it. False if nothing is left of the node. */
  private decide(node: Node): boolean {
    const { P, Q, positive } = node;
    for (const label of positive) if (P.staysZero(label)) return false;
    const label = this.depth < this.deepest ? this.chooseLabel(node) : -1;
    if (label < 0) {
      this.leads.push(P.free <= Q.free ? leadAt(P, 0) : leadAt(Q, 1));
      return false;
    }
    const partner = this.partners[label];
    if (!this.canVanish(P, 0, label)) {
      if (!this.canVanish(Q, 1, partner)) return false;
      Q.fix(partner);
      return true;
    }
    // The copy comes first, since in an economy Q's pivots move P too.
    this.nodes[this.depth + 1] ??= this.createNode();
    const child = this.nodes[this.depth + 1];
    child.P.copy(P);
    if (P !== Q) child.Q.copy(Q);
    child.P.fix(label);
    child.positive.length = 0;
    for (const other of positive) child.positive.push(other);
    if (this.canVanish(Q, 1, partner)) {
      Q.fix(partner);
      positive.push(label);
      node.share /= 2;
      this.depth++;
    } else {
      this.nodes[this.depth] = child;
      this.nodes[this.depth + 1] = node;
    }
    child.share = node.share;
    return true;
  }
}
