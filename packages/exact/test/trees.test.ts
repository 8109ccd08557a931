import { enumerate } from "@equipath/exact";
import { generate } from "@equipath/generators";
import { expect, it } from "vitest";

it("lists the entry game's equilibria, the empty threats among them", () => {
  const reply = {
    player: 1,
    actions: ["fight", "share"],
    children: [
      [-1, -1],
      [1, 1],
    ],
  };
  const root = { player: 0, actions: ["out", "in"], children: [[0, 2], reply] };
  const { equilibria, components, names } = enumerate({ kind: "extensive", root });
  expect(names).toEqual({
    strategies: [
      ["out", "in"],
      ["fight", "share"],
    ],
  });
  expect(equilibria.map(({ profile }) => profile.join(";")).sort()).toEqual([
    "0,1;0,1",
    "1,0;1,0",
    "1,0;1/2,1/2",
  ]);
  expect(components).toHaveLength(2);
});

it("gives Kuhn poker's value at each equilibrium that it lists", () => {
  const { equilibria } = enumerate(generate("kuhn", { size: 3 }), { limit: 3 });
  expect(equilibria.map(({ payoffs }) => payoffs[0])).toEqual(["-1/18", "-1/18", "-1/18"]);
});
