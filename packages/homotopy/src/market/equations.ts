import { dot, type Floats, type Work, type Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { metered } from "../metering.ts";
import type { Perturbation } from "../perturbation.ts";
import { PATH } from "../tuning.ts";
import { exponentiate, multiplyEntries, total } from "../vectors.ts";
import type { Sector, StandardForm } from "./form.ts";
import {
  operatorBytes,
  type Precision,
  storedEntries,
  type Table,
  type TableOperator,
  tableOperator,
} from "./table.ts";

export interface LoadedSector extends Sector {
  readonly operator: TableOperator;
}

const EVALUATED = [
  "prices",
  "slacks",
  "utilities",
  "costs",
  "demand",
  "residual",
  "drift",
  "gauge",
  "rates",
  "factors",
] as const;

/**
 * System (7) with u and y eliminated, which is the Schur complement of the paper's section 7. With
 * μ = 1 − t, costs s = Ap and incomes Wp, it has u = t·Wp/s and y = μ/p, and leaves
 *
 *     G = Aᵀu + y − e − tμα + g·e,    g = (n − eᵀp − tαᵀp)/n,
 *
 * in x = log p and τ = −log μ. The gauge g is zero on the path, where pᵀG = (nμ + eᵀp)·g. Without it
 * only μ would fix the scale of p, and rounding would swamp that scale as μ → 0.
 *
 * A steered path has y = μ·w/p, and adds μ·σ to the incomes. Then eᵀw + t·eᵀσ stands for n in g.
 *
 * With endowments, whose path may have to go on until μ is far below rounding, G also has the term −δ·x.
 *
 * H = −G′ is the matrix that the solvers work with, since its diagonal is positive.
 */
export class Equations {
  readonly form: StandardForm;
  readonly precision: Precision;
  readonly meter: Meter;
  readonly sectors: readonly LoadedSector[];
  /** W, for a market with endowments. */
  readonly endowments: TableOperator | undefined;
  /** While set, `moveTo` takes its values from these equations, which have more digits. */
  reference: Equations | undefined;
  t = 0;
  mu = 1;
  /** p */
  readonly prices: Float64Array;
  /** y */
  readonly slacks: Float64Array;
  /** u */
  readonly utilities: Float64Array;
  /** s */
  readonly costs: Floats;
  /** Aᵀu / t */
  readonly demand: Floats;
  /** G */
  readonly residual: Float64Array;
  /** H's last column, −∂G/∂τ. */
  readonly drift: Float64Array;
  /** −∂g/∂x, which is part of every row of H. */
  readonly gauge: Float64Array;
  /** t/s: what a unit of income adds to a utility. */
  readonly rates: Float64Array;
  /** −u/s: what a unit of cost adds to a utility. */
  readonly factors: Floats;
  private readonly perturbation: Perturbation;
  /** eᵀw and eᵀσ */
  private readonly totalWeight: number;
  private readonly totalGifts: number;
  private readonly input: Floats;
  private readonly terms: Floats;
  private readonly products: Floats;
  private readonly change: Floats;

  static bytes({ sectors, owned, traders, goods }: StandardForm, precision: Precision): number {
    const tables = sectors.map(({ needs }) => needs).concat(owned ?? []);
    return tables.reduce(
      (sum, table) => sum + operatorBytes(table, precision),
      8 * (4 * traders + 3 * goods),
    );
  }

  constructor(
    space: Workspace,
    form: StandardForm,
    precision: Precision,
    perturbation: Perturbation,
    meter: Meter,
  ) {
    const { traders, goods, owned } = form;
    this.form = form;
    this.precision = precision;
    this.perturbation = perturbation;
    this.totalWeight = perturbation.weights ? total(perturbation.weights) : goods;
    this.totalGifts = perturbation.gifts ? total(perturbation.gifts) : 0;
    this.meter = meter;
    this.sectors = form.sectors.map((sector) => ({
      operator: tableOperator(space, sector.needs, precision),
      ...sector,
    }));
    this.endowments = owned && tableOperator(space, owned, precision);
    this.prices = new Float64Array(goods);
    this.slacks = new Float64Array(goods);
    this.residual = new Float64Array(goods);
    this.drift = new Float64Array(goods);
    this.gauge = new Float64Array(goods);
    this.utilities = new Float64Array(traders);
    this.rates = new Float64Array(traders);
    this.costs = space[precision](traders);
    this.factors = space[precision](traders);
    this.terms = space[precision](traders);
    this.products = space[precision](traders);
    this.demand = space[precision](goods);
    this.input = space[precision](goods);
    this.change = space[precision](goods);
  }

  /** Copies in the matrices. Call it once, before all else. */
  *load(): Work {
    for (const { operator } of this.sectors) yield* metered(this.meter, operator.load());
    if (this.endowments) yield* metered(this.meter, this.endowments.load());
  }

  /** Evaluates everything at z = (x, τ). Returns false if G is not finite there. */
  moveTo(point: Float64Array): boolean {
    const { prices, reference } = this;
    if (reference) {
      const isDefined = reference.moveTo(point);
      for (const field of EVALUATED) this[field].set(reference[field]);
      [this.t, this.mu] = [reference.t, reference.mu];
      return isDefined;
    }
    exponentiate(prices, point);
    this.meter.add(10 * prices.length);
    return this.evaluate(Math.exp(-point[prices.length]));
  }

  /** Evaluates everything at `prices`, which may hold zeros if μ is 0. */
  evaluate(mu: number): boolean {
    const { prices, demand, costs, terms, totalGifts } = this;
    const { alpha, gifts } = this.perturbation;
    const n = prices.length;
    const t = 1 - mu;
    this.t = t;
    this.mu = mu;
    this.input.set(prices);
    if (gifts) {
      terms.set(gifts);
      this.sweep(undefined, costs, this.change);
    }
    this.writeIncomes();
    if (gifts) for (let i = 0; i < terms.length; i++) terms[i] += mu * gifts[i];
    this.sweep(undefined, costs, demand);
    this.writeUtilities();
    const tilt = dot(alpha, prices);
    this.writeResidual((this.totalWeight + t * totalGifts - total(prices) - t * tilt) / n, tilt);
    if (gifts) for (let j = 0; j < n; j++) this.drift[j] += mu * t * this.change[j];
    this.meter.add(4 * (n + costs.length));
    return Number.isFinite(total(this.residual));
  }

  /** The change in Aᵀu when x moves by v. The array is reused. */
  demandChange(v: Float64Array): Floats {
    const { prices, input, terms, rates } = this;
    multiplyEntries(input, prices, v);
    this.writeIncomes();
    multiplyEntries(terms, terms, rates);
    this.sweep(this.factors, this.products, this.change);
    return this.change;
  }

  /** out = H·v, where v's last entry is the change in τ. */
  multiply(v: Float64Array, out: Float64Array): void {
    this.writeProduct(v, this.demandChange(v), dot(this.gauge, v), out);
  }

  private writeProduct(v: Float64Array, change: Floats, scaleChange: number, out: Float64Array): void {
    const { slacks, drift } = this;
    const n = slacks.length;
    const tauChange = v[n];
    for (let j = 0; j < n; j++) out[j] = slacks[j] * v[j] - change[j] + drift[j] * tauChange + scaleChange;
  }

  /** From the costs, and the incomes in `terms`. */
  private writeUtilities(): void {
    const { costs, terms, rates, utilities, factors, t } = this;
    for (let i = 0; i < costs.length; i++) {
      const cost = costs[i];
      const inverse = cost > 0 ? 1 / cost : 0;
      const utility = t * inverse * terms[i];
      rates[i] = t * inverse;
      utilities[i] = utility;
      factors[i] = -utility * inverse;
    }
  }

  /** Also the slacks, and the parts of H that come with G. `tilt` is αᵀp. */
  private writeResidual(g: number, tilt: number): void {
    const { prices, slacks, demand, residual, drift, gauge, t, mu } = this;
    const { alpha, weights } = this.perturbation;
    const n = prices.length;
    const meanTilt = (tilt - this.totalGifts) / n;
    const lasting = this.endowments && mu > 0 ? PATH.lastingSlack : 0;
    for (let j = 0; j < n; j++) {
      const price = prices[j];
      const wanted = demand[j];
      const shift = alpha[j];
      const slack = mu === 0 ? 0 : (weights ? mu * weights[j] : mu) / price;
      slacks[j] = slack + lasting;
      residual[j] = t * wanted + slack - 1 - t * mu * shift + g - (lasting && lasting * Math.log(price));
      drift[j] = slack + mu * ((mu - t) * shift + meanTilt - wanted);
      gauge[j] = (price * (1 + t * shift)) / n;
    }
  }

  /** terms = W·input */
  private writeIncomes(): void {
    const { input, terms, endowments, form } = this;
    if (endowments) endowments.multiply(input, terms);
    else terms.set(input);
    if (form.owned) this.countPass(form.owned, 1);
  }

  private sweep(factors: Floats | undefined, products: Floats, out: Floats): void {
    out.fill(0);
    for (const { operator, needs, firstTrader, firstGood } of this.sectors) {
      const rule = { terms: this.terms.subarray(firstTrader), factors: factors?.subarray(firstTrader) };
      operator.sweep(
        this.input.subarray(firstGood),
        rule,
        products.subarray(firstTrader),
        out.subarray(firstGood),
      );
      this.countPass(needs, 2);
    }
    this.meter.add(3 * (out.length + products.length));
  }

  private countPass(table: Table, usesOfEachEntry: number): void {
    if ("readRow" in table) this.meter.stream(usesOfEachEntry * storedEntries(table), this.precision);
    else this.meter.add(0.8 * usesOfEachEntry * storedEntries(table));
  }
}
