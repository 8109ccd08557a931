import { generate } from "@equipath/generators";
import { mlMatrixBackend, registerBackend, wasmBackend } from "@equipath/linalg";
import { solve } from "@equipath/solve";
import { expect, it, vi } from "vitest";
import { qre } from "../src/index.ts";

const options = { backend: "counting" };
const game = generate("three-rivals", { size: 12 });

it.each([
  [
    "a pairing economy",
    () => solve(generate("uniform-economy", { size: 40 }), { solver: "homotopy", options }),
  ],
  ["endowments", () => solve(generate("exchange-market", { size: 20 }), { solver: "homotopy", options })],
  ["three players", () => solve(game, { solver: "homotopy", options })],
  ["the logit limit", () => solve(game, { solver: "logit", options })],
  ["quantal responses", () => qre(game, options)],
])("uses only the chosen backend for %s", (_, run) => {
  const open = vi.fn((bytes: number) => mlMatrixBackend.open(bytes));
  registerBackend({ name: "counting", open });
  const usual = vi.spyOn(wasmBackend, "open");
  expect(run().status).toBe("solved");
  expect(open).toHaveBeenCalled();
  expect(usual).not.toHaveBeenCalled();
  usual.mockRestore();
});
