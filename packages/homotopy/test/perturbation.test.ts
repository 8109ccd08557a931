import { generate } from "@equipath/generators";
import { complete } from "@equipath/linalg";
import { expect, it } from "vitest";
import { standardForm } from "../src/market/form.ts";
import { Perturbations } from "../src/perturbation.ts";
import { total } from "../src/vectors.ts";
import { supportOf } from "./support.ts";

const perturbationsOf = (family) =>
  new Perturbations(complete(standardForm(generate(family, { size: 50 }))), 0.001, 1);

it("gives to all who have been unbounded, and keeps the sum of the prices", () => {
  const perturbations = perturbationsOf("specialists");
  expect(perturbations.current.gifts).toBeUndefined();
  perturbations.next([3, 7]);
  perturbations.next([9]);
  expect(Math.max(...perturbations.current.alpha)).toBeGreaterThan(10);
  perturbations.next([]);
  const { gifts, weights } = perturbations.current;
  expect(supportOf([...gifts])).toEqual([3, 7, 9]);
  expect(total(gifts) + total(weights)).toBeCloseTo(50, 10);
});

it("changes only α in a dense pairing economy, whose shortcuts know of no gifts", () => {
  const perturbations = perturbationsOf("uniform-economy");
  perturbations.next([3]);
  expect(Object.keys(perturbations.current)).toEqual(["alpha"]);
});
