import { generate } from "@equipath/generators";
import { complete } from "@equipath/linalg";
import { expect, it } from "vitest";
import { standardForm } from "../src/market/form.ts";
import { perturbationsOf } from "../src/perturbation.ts";
import { total } from "../src/vectors.ts";
import { supportOf } from "./support.ts";

const perturbationsIn = (family) =>
  perturbationsOf(complete(standardForm(generate(family, { size: 50 }))), 0.001, 1);

it("gives to all who have been unbounded, and keeps the sum of the prices", () => {
  const perturbations = perturbationsIn("specialists");
  expect(perturbations.next().value.gifts).toBeUndefined();
  perturbations.next([3, 7]);
  expect(Math.max(...perturbations.next([9]).value.alpha)).toBeGreaterThan(10);
  const { gifts, weights } = perturbations.next([]).value;
  expect(supportOf([...gifts])).toEqual([3, 7, 9]);
  expect(total(gifts) + total(weights)).toBeCloseTo(50, 10);
});

it("changes only α in a dense pairing economy, whose shortcuts know of no gifts", () => {
  const perturbations = perturbationsIn("uniform-economy");
  perturbations.next();
  expect(Object.keys(perturbations.next([3]).value)).toEqual(["alpha"]);
});
