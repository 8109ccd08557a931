// Contact between rigid bodies. J takes the bodies' velocities to those at the contacts, and M is J·mass⁻¹·Jᵀ.

import {
  checkDenseShape,
  forEachInRow,
  type LcpInput,
  multiply,
  type SparseMatrix,
  toDense,
} from "@equipath/model";
import { checkUnknowns } from "@equipath/model/internal";
import { denseGram, denseOf, sparseGram, sparseOf } from "../assembly.ts";
import { integerBelow, logNormal, normal, vectorOf } from "../draws.ts";
import { filled, type Random } from "../matrices.ts";
import { type Recipe, recipe } from "../recipe.ts";

/** Of one body: three of translation, then three of rotation. */
const FREEDOMS = 6;
/** The rows of a contact with friction, each an axis of the contact and a sign. Axis 0 is the normal. */
const DIRECTIONS = [
  [0, 1],
  [1, 1],
  [1, -1],
  [2, 1],
  [2, -1],
];
/** The axes of a contact between stacked boxes: up, then the two level ones. */
const BOX_AXES = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
];
const BOX_CORNERS = [
  [0.5, 0.5, -0.5],
  [0.5, -0.5, -0.5],
  [-0.5, 0.5, -0.5],
  [-0.5, -0.5, -0.5],
];
/** What gravity adds to the vertical velocity in one time step. */
const FALL = -0.049;

function contacts(n: number, random: Random): LcpInput {
  checkUnknowns("size", n);
  const bodies = Math.floor(n / 9);
  const [offset, draw] = [integerBelow(random, 11), normal(random)];
  const J = sparseOf(n, FREEDOMS * bodies, 2 * FREEDOMS * n, (i, add) => {
    for (const body of [i % bodies, (i + 1 + offset()) % bodies]) {
      for (let k = 0; k < FREEDOMS; k++) add(FREEDOMS * body + k, draw());
    }
  });
  const inverseMasses = vectorOf(bodies, logNormal(random, 2));
  const M = sparseGram(
    J,
    vectorOf(J.columns, (k) => inverseMasses[Math.floor(k / FREEDOMS)]),
  );
  return { kind: "lcp", M, q: { data: multiply(J, vectorOf(J.columns, draw)) } };
}

function redundantContacts(n: number, random: Random): LcpInput {
  checkDenseShape("size", n, n);
  const choice = integerBelow(random, 3);
  const J = filled(n, Math.floor(n / 3), () => choice() - 1);
  const inverseMasses = vectorOf(J.columns, logNormal(random, 4));
  const M = denseGram(
    J,
    denseOf(n, J.columns, (i, k) => J.data[i * J.columns + k] * inverseMasses[k]),
  );
  return { kind: "lcp", M, q: { data: multiply(J, vectorOf(J.columns, normal(random))) } };
}

interface Scene {
  /** Row 3·contact + axis. */
  axes: SparseMatrix;
  inverseMasses: Float64Array;
  velocity: Float64Array;
  frictionCoefficient: number;
}

/**
 * Anitescu and Potra's LCP for a four-sided friction cone. The unknowns are the contacts' normal impulses, their
 * impulses in each of the four tangent directions, and their sliding speeds. E sums a contact's tangents.
 *
 *     M = ⎡ J·mass⁻¹·Jᵀ   0 ⎤    q = ⎡ J·velocity ⎤
 *         ⎢               E ⎥        ⎢            ⎥
 *         ⎣ μ      −Eᵀ    0 ⎦        ⎣     0      ⎦
 */
function withFriction(
  scene: Scene,
  round = (value: number): number => value,
): LcpInput & { M: SparseMatrix } {
  const { axes } = scene;
  const count = axes.rows / 3;
  const impulses = DIRECTIONS.length * count;
  const J = sparseOf(impulses, axes.columns, 2 * axes.data.length, (i, add) => {
    const [axis, sign] = DIRECTIONS[Math.floor(i / count)];
    forEachInRow(axes, 3 * (i % count) + axis, (k, value) => add(k, sign * value));
  });
  const gram = sparseGram(J, scene.inverseMasses);
  const n = impulses + count;
  const M = sparseOf(n, n, gram.data.length + 2 * impulses, (i, add) => {
    if (i < impulses) {
      forEachInRow(gram, i, (j, value) => add(j, round(value)));
      if (i >= count) add(impulses + (i % count), 1);
      return;
    }
    for (let j = i % count; j < impulses; j += count) add(j, j < count ? scene.frictionCoefficient : -1);
  });
  const approach = multiply(J, scene.velocity);
  return { kind: "lcp", M, q: { data: vectorOf(n, (i) => (i < impulses ? round(approach[i]) : 0)) } };
}

/** Each contact moves with about twelve of the freedoms. */
function friction(size: number, random: Random): LcpInput {
  const count = Math.floor(size / 6);
  checkDenseShape("size", 6 * count, 6 * count);
  const [freedoms, draw] = [Array.from({ length: 3 * count }, (_, k) => k), normal(random)];
  const moved = Array.from({ length: count }, () => freedoms.filter(() => random() < 12 / freedoms.length));
  const axes = sparseOf(3 * count, freedoms.length, 3 * moved.flat().length, (i, add) => {
    for (const k of moved[Math.floor(i / 3)]) add(k, draw());
  });
  const [inverseMasses, velocity] = [vectorOf(axes.columns, () => 1), vectorOf(axes.columns, draw)];
  const lcp = withFriction({ axes, inverseMasses, velocity, frictionCoefficient: 0.6 });
  return { ...lcp, M: toDense(lcp.M) };
}

/** Unit cubes of unit mass, each a little off centre, and each standing on its four lower corners. */
function boxStack(size: number, random: Random): LcpInput {
  const boxes = Math.floor(size / 24);
  checkUnknowns("size", 24 * boxes);
  const jitter = normal(random, 1e-3);
  const centres = Array.from({ length: boxes }, (_, box) => [jitter(), jitter(), 0.5 + box]);
  const axes = sparseOf(12 * boxes, FREEDOMS * boxes, 12 * boxes * 2 * FREEDOMS, (i, add) => {
    const [box, corner, axis] = [Math.floor(i / 12), BOX_CORNERS[Math.floor(i / 3) % 4], BOX_AXES[i % 3]];
    for (let body = Math.max(box - 1, 0); body <= box; body++) {
      const lever = corner.map((offset, k) => centres[box][k] + offset - centres[body][k]);
      const torque = axis.map(
        (_, k) => lever[(k + 1) % 3] * axis[(k + 2) % 3] - lever[(k + 2) % 3] * axis[(k + 1) % 3],
      );
      for (const [k, value] of [...axis, ...torque].entries())
        add(FREEDOMS * body + k, body === box ? value : -value);
    }
  });
  const inverseMasses = vectorOf(axes.columns, (k) => (k % FREEDOMS < 3 ? 1 : 6));
  const velocity = vectorOf(axes.columns, (k) => (k % FREEDOMS === 2 ? FALL : 0) + jitter());
  return withFriction({ axes, inverseMasses, velocity, frictionCoefficient: 0.7 }, (value) =>
    Number(value.toPrecision(7)),
  );
}

export const CONTACT_LCPS: readonly Recipe[] = [
  recipe(
    "contacts",
    "Frictionless contacts between rigid bodies, more of them than freedoms: M is singular",
    9,
    contacts,
  ),
  recipe(
    "redundant-contacts",
    "Three contacts to a freedom, between masses of very different size",
    3,
    redundantContacts,
  ),
  recipe("friction", "Contacts with a four-sided friction cone: copositive, and not monotone", 6, friction),
  recipe(
    "box-stack",
    "n/24 stacked boxes with friction, saved to seven digits: nearly singular",
    24,
    boxStack,
  ),
];
