import { range } from "../lists.ts";
import { leastGain, type Payoffs, type Proof } from "./payoffs.ts";

/** Tableau entries below this are taken for zero. That only steers: nothing is ruled out on its word. */
const NEGLIGIBLE = 1e-9;

/** Whether a variable can be zero on a face. Only `never` is a proof, and only that is relied on. */
export type Reach = "zero" | "never" | "unsure";

/**
 * A face of {x ≥ 0, Σx = 1, s = v − Bᵀx ≥ 0} in floating point, with variables numbered as in a `System`.
 * Row r of the tableau reads
 *
 *     basic[r] = cell[r][0] + Σ cell[r][c] · nonbasic[c].
 *
 * Columns 1 to `free` may move. The rest, up to `last`, are slacks fixed at zero, kept for the proofs.
 */
export class Relaxation {
  free: number;
  /** Counted work, for the owner to collect. */
  work = 0;
  /** Whether each variable has been required to be zero. */
  readonly fixed: Uint8Array;
  private last: number;
  /** A reply that has been required to be best, or −1. */
  private best = -1;
  /** Of the basis, in the payoffs' own units. */
  private determinant = 1;
  private readonly payoffs: Payoffs;
  private readonly width: number;
  private readonly cells: Float64Array;
  private readonly basic: Int32Array;
  private readonly nonbasic: Int32Array;
  /** A basic variable's row, or minus a non-basic one's column. */
  private readonly place: Int32Array;
  private readonly proof: Proof;

  /** Starts at the first pure strategy and its best reply. */
  constructor(payoffs: Payoffs) {
    const { strategies: m, replies: n, unit } = payoffs;
    const data = unit === 1 ? payoffs.data : payoffs.data.map((payoff) => payoff / unit);
    const reply = range(n).reduce((most, j) => (data[j] > data[most] ? j : most));
    this.payoffs = payoffs;
    this.width = m + 1;
    this.free = m;
    this.last = m;
    this.fixed = new Uint8Array(m + n);
    this.cells = new Float64Array(n * this.width);
    this.basic = Int32Array.from(range(n, m).with(reply, 0));
    this.nonbasic = Int32Array.from([...range(m), m + reply]);
    this.place = new Int32Array(m + n);
    this.proof = { best: 0, count: 0, replies: new Int32Array(m + 1), weights: new Float64Array(m + 1) };
    for (let c = 1; c <= m; c++) this.place[this.nonbasic[c]] = -c;
    for (let j = 0; j < n; j++) {
      this.place[this.basic[j]] = j;
      const first = j === reply ? 1 : data[reply] - data[j];
      this.cells[j * this.width] = first;
      for (let i = 1; i < m; i++)
        this.cells[j * this.width + i] = data[i * n + reply] - data[i * n + j] - first;
      this.cells[j * this.width + m] = j === reply ? 0 : 1;
    }
  }

  copy(source: Relaxation): void {
    this.free = source.free;
    this.last = source.last;
    this.best = source.best;
    this.determinant = source.determinant;
    this.fixed.set(source.fixed);
    this.cells.set(source.cells);
    this.basic.set(source.basic);
    this.nonbasic.set(source.nonbasic);
    this.place.set(source.place);
    this.work += 100 + this.cells.length / 4;
  }

  /** How far the vertex is from where the variable is zero: its value over its rate of fall. */
  distance(variable: number): number {
    const row = this.place[variable];
    if (row < 0) return 0;
    const { cells, free } = this;
    const start = row * this.width;
    if (!(cells[start] > NEGLIGIBLE)) return 0;
    let squares = NEGLIGIBLE * NEGLIGIBLE;
    for (let c = 1; c <= free; c++) {
      const fall = cells[start + c] - Math.abs(cells[start + c]);
      squares += fall * fall;
    }
    return cells[start] / Math.sqrt(squares);
  }

  value(variable: number): number {
    const row = this.place[variable];
    return row < 0 ? 0 : this.cells[row * this.width];
  }

  isBasic(variable: number): boolean {
    return this.place[variable] >= 0;
  }

  /** Whether the variable seems to be zero all over the face. It may change the basis, but not the vertex. */
  vanishes(variable: number): boolean {
    const { cells, width, place } = this;
    for (let pivots = 0; pivots <= this.free; pivots++) {
      const row = place[variable];
      if (row >= 0 && cells[row * width] > NEGLIGIBLE) return false;
      const column = row < 0 ? -row : this.steepest(row, 1);
      if (column === 0) return true;
      const leaving = this.blocking(column, Number.POSITIVE_INFINITY);
      if (leaving < 0 || cells[leaving * width] > NEGLIGIBLE) return false;
      this.pivot(leaving, column);
    }
    return false;
  }

  /** One pivot of the simplex method. False if the variable is as small as it gets. */
  lower(variable: number): boolean {
    const value = this.value(variable);
    const row = this.place[variable];
    const column = value > NEGLIGIBLE ? this.steepest(row, -1) : 0;
    if (column === 0) return false;
    const leaving = this.blocking(column, value / -this.cells[row * this.width + column]);
    this.pivot(leaving < 0 ? row : leaving, column);
    return true;
  }

  /** Moves to where the variable is least. */
  minimize(variable: number): Reach {
    // More pivots than there are variables suggests a cycle.
    for (let pivots = 0; this.lower(variable); pivots++) if (pivots > this.place.length) return "unsure";
    if (this.value(variable) <= NEGLIGIBLE) return "zero";
    return this.staysPositive(variable) ? "never" : "unsure";
  }

  /** Keeps a variable that is now zero at zero. */
  fix(variable: number): void {
    const { cells, width, place } = this;
    const { strategies } = this.payoffs;
    this.fixed[variable] = 1;
    if (variable >= strategies) this.best = variable - strategies;
    if (place[variable] >= 0) {
      const start = place[variable] * width;
      let column = 0;
      cells[start] = 0;
      for (let c = 1; c <= this.free; c++) {
        if (Math.abs(cells[start + c]) > Math.max(Math.abs(cells[start + column]), NEGLIGIBLE)) column = c;
      }
      if (column === 0) return;
      this.pivot(place[variable], column);
    }
    this.swap(-place[variable], this.free--);
    if (variable < strategies) this.swap(-place[variable], this.last--);
  }

  /** Proves that the variable is zero all over the face. That takes ties, so only whole payoffs allow it. */
  staysZero(variable: number): boolean {
    const { payoffs, proof, fixed } = this;
    const { strategies } = payoffs;
    if (!payoffs.whole || this.best < 0 || !this.vanishes(variable)) return false;
    // Times the determinant, the tableau's entries are integers.
    const scale = Math.round(this.determinant);
    this.readProof(variable, this.best, (-scale * this.unitOf(variable)) / payoffs.unit);
    for (let k = 0; k < proof.count; k++) proof.weights[k] = Math.round(proof.weights[k]);
    if (variable >= strategies) {
      proof.replies[proof.count] = variable - strategies;
      proof.weights[proof.count++] = scale;
    }
    for (let i = 0; i < strategies; i++) {
      if (!fixed[i] && !(leastGain(payoffs, proof, i, true) >= 0)) return false;
    }
    return (variable < strategies ? leastGain(payoffs, proof, variable, true) : scale) > 0;
  }

  /** Proves that the variable cannot be zero: then every strategy left would have gᵢ > 0. */
  private staysPositive(variable: number): boolean {
    const { payoffs, proof, fixed } = this;
    const best = variable < payoffs.strategies ? this.best : variable - payoffs.strategies;
    this.readProof(variable, best, 1);
    for (let i = 0; i < payoffs.strategies; i++) {
      if (fixed[i] || i === variable) continue;
      if (best < 0 || !(leastGain(payoffs, proof, i, false) > 0)) return false;
    }
    return true;
  }

  /** Takes the weights from a multiple of the variable's row, without any whose sign is not allowed. */
  private readProof(variable: number, best: number, multiple: number): void {
    const { proof, fixed, nonbasic, cells } = this;
    const { strategies } = this.payoffs;
    const start = this.place[variable] * this.width;
    let count = 0;
    for (let c = 1; c <= this.last; c++) {
      const weight = multiple * cells[start + c];
      if (nonbasic[c] < strategies || !(weight > 0 || fixed[nonbasic[c]])) continue;
      proof.replies[count] = nonbasic[c] - strategies;
      proof.weights[count++] = weight;
    }
    proof.best = best;
    proof.count = count;
    this.work += 4 * count * this.last;
  }

  /** The free column that moves the row's variable fastest in the direction `sign`, or 0 if none does. */
  private steepest(row: number, sign: number): number {
    const { cells, free } = this;
    const start = row * this.width;
    let column = 0;
    let most = NEGLIGIBLE;
    for (let c = 1; c <= free; c++) {
      if (sign * cells[start + c] > most) {
        most = sign * cells[start + c];
        column = c;
      }
    }
    return column;
  }

  /** The row that first stops the column's variable from rising by `longest`, or −1. */
  private blocking(column: number, longest: number): number {
    const { cells, width } = this;
    let leaving = -1;
    let step = longest;
    for (let r = 0, start = 0; start < cells.length; r++, start += width) {
      const entry = cells[start + column];
      // A row blocks only if it would go clearly negative, which also keeps tiny pivots out.
      if (cells[start] + entry * step < -NEGLIGIBLE && entry < -NEGLIGIBLE) {
        step = Math.max(cells[start], 0) / -entry;
        leaving = r;
      }
    }
    return leaving;
  }

  private unitOf(variable: number): number {
    return variable < this.payoffs.strategies ? 1 : this.payoffs.unit;
  }

  private swap(a: number, b: number): void {
    if (a === b) return;
    const { cells, width, nonbasic, place } = this;
    for (let start = 0; start < cells.length; start += width) {
      const entry = cells[start + a];
      cells[start + a] = cells[start + b];
      cells[start + b] = entry;
    }
    const variable = nonbasic[a];
    nonbasic[a] = nonbasic[b];
    nonbasic[b] = variable;
    place[nonbasic[a]] = -a;
    place[variable] = -b;
  }

  private pivot(row: number, column: number): void {
    const { cells, width, last, basic, nonbasic, place } = this;
    const top = row * width;
    const scale = -1 / cells[top + column];
    this.determinant *= this.unitOf(basic[row]) / this.unitOf(nonbasic[column]) / Math.abs(scale);
    cells[top + column] = -1;
    for (let c = 0; c <= last; c++) cells[top + c] *= scale;
    for (let start = 0; start < cells.length; start += width) {
      if (start === top) continue;
      const multiple = cells[start + column];
      cells[start + column] = 0;
      for (let c = 0; c <= last; c++) cells[start + c] += multiple * cells[top + c];
    }
    const leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
    place[basic[row]] = row;
    place[leaving] = -column;
    this.work += 2 * basic.length * (last + 8);
  }
}
