import { type Block, block, type Workspace } from "./backend.ts";
import { norm, scale } from "./vectors.ts";
import { complete, type Work } from "./work.ts";

/** out = A·x */
export type LinearMap = (x: Float64Array, out: Float64Array) => void;

/** Bounds on the estimated error of x, of which one must hold. `relative` is to ‖x‖. */
export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** A step that keeps more of the residual than this has stagnated, and the residual is no new direction. */
const STAGNATION = 0.9;
/** An image that orthogonalisation shrinks by this much lies in the span of the others. */
const DEPENDENCE = 1e-13;

/** Six passes over each entry of the directions held. */
const GRAM_SCHMIDT_WORK = 6 * 0.12;

function negate(x: Float64Array, count: number): void {
  for (let k = 0; k < count; k++) x[k] = -x[k];
}

/**
 * GMRES in the adaptive "simpler" form of Jiránek and Rozložník. It keeps directions Z whose images AZ are
 * orthonormal, so a further right-hand side starts from all that the earlier ones have learnt.
 */
export class Gmres {
  /** Directions held, which is the number of products with A since `reset`. */
  count = 0;
  /** The longest direction, each having an image of length 1: a lower bound on ‖A⁻¹‖. */
  private amplification = 0;
  /** b − Ax after a solve. If A is preconditioned from the left, it is near the error of x. */
  readonly residual: Float64Array;
  private readonly space: Workspace;
  private readonly size: number;
  private readonly capacity: number;
  private readonly directions: Float64Array;
  private readonly images: Float64Array;
  private readonly weights: Float64Array;
  private readonly projection: Float64Array;
  private readonly swaps: Int32Array;

  /** The room that one instance takes in a workspace. */
  static bytes(size: number, capacity: number): number {
    return 8 * (2 * capacity * size + size + capacity * (capacity + 2));
  }

  constructor(space: Workspace, size: number, capacity: number) {
    this.space = space;
    this.size = size;
    this.capacity = capacity;
    this.directions = space.float64(capacity * size);
    this.images = space.float64(capacity * size);
    this.residual = space.float64(size);
    this.weights = space.float64(capacity);
    this.projection = space.float64(capacity * capacity);
    this.swaps = space.int32(capacity);
  }

  /** Forgets the directions. Call it whenever A changes. */
  reset(): void {
    this.count = 0;
    this.amplification = 0;
  }

  /**
   * Writes to x, an array of the workspace, a solution of Ax = b. Returns false if the capacity runs out
   * first, or A is singular.
   */
  solve(A: LinearMap, b: Float64Array, x: Float64Array, tolerance: Tolerance): boolean {
    return complete(this.solveInSlices(A, b, x, tolerance));
  }

  /** `solve`, yielding after each product with A. The work that it yields leaves out the product's own. */
  *solveInSlices(A: LinearMap, b: Float64Array, x: Float64Array, tolerance: Tolerance): Work<boolean> {
    const isDone = (left: number): boolean =>
      left * Math.max(1, this.amplification) <= Math.max(tolerance.absolute, tolerance.relative * norm(x));
    x.fill(0);
    this.residual.set(b);
    let left = this.project(0, x);
    let before = Number.POSITIVE_INFINITY;
    while (!isDone(left)) {
      if (this.count === this.capacity || !Number.isFinite(left)) return false;
      const stagnated = left > STAGNATION * before;
      if (!this.extend(A, stagnated ? this.rows(this.images, this.count - 1).data : this.residual))
        return false;
      before = left;
      left = this.project(this.count - 1, x);
      yield GRAM_SCHMIDT_WORK * (this.count - 1) * this.size;
    }
    return true;
  }

  /**
   * Overwrites v with A⁻¹v, where A is taken for the identity outside the directions held. That makes a
   * preconditioner for a matrix near A. It overwrites `residual` too.
   */
  applyInverse(v: Float64Array): void {
    this.residual.set(v);
    this.project(0, this.residual);
    v.set(this.residual);
  }

  /** The sign of det(ZᵀAZ). Where A is near the identity outside Z, as after preconditioning, it is det A's. */
  determinantSign(): number {
    const { count, space } = this;
    if (count === 0) return 1;
    for (let k = 0; k < count; k++) {
      space.multiply(
        this.rows(this.images, 0),
        this.directions.subarray(k * this.size),
        this.projection.subarray(k * count),
      );
    }
    return space.factor(block(this.projection, count, count), this.swaps).sign;
  }

  private rows(vectors: Float64Array, first: number, end = this.count): Block {
    return block(vectors.subarray(first * this.size, end * this.size), end - first, this.size);
  }

  /** Takes the images from `first` on out of the residual, and returns the norm of what is left. */
  private project(first: number, x: Float64Array): number {
    const { space, weights, residual } = this;
    if (first < this.count) {
      space.multiply(this.rows(this.images, first), residual, weights);
      space.addRows(this.rows(this.directions, first), weights, x);
      negate(weights, this.count - first);
      space.addRows(this.rows(this.images, first), weights, residual);
    }
    return norm(residual);
  }

  private extend(A: LinearMap, start: Float64Array): boolean {
    const { space, weights, count } = this;
    const direction = this.rows(this.directions, count, count + 1).data;
    const image = this.rows(this.images, count, count + 1).data;
    direction.set(start);
    A(direction, image);
    const full = norm(image);
    let length = full;
    // Classical Gram–Schmidt, repeated when the first round cancels most of the image.
    for (let round = 0; count > 0 && round < (length < 0.1 * full ? 2 : 1); round++) {
      space.multiply(this.rows(this.images, 0), image, weights);
      negate(weights, count);
      space.addRows(this.rows(this.images, 0), weights, image);
      space.addRows(this.rows(this.directions, 0), weights, direction);
      length = norm(image);
    }
    if (!(length > DEPENDENCE * full)) return false;
    scale(image, 1 / length);
    scale(direction, 1 / length);
    this.amplification = Math.max(this.amplification, norm(direction));
    this.count++;
    return true;
  }
}
