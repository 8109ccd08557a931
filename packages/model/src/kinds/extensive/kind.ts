import type { ProblemKind, Table, TextStyle } from "../../kind.ts";
import type { SolutionField } from "../../layout.ts";
import type { Entry } from "../../matrix.ts";
import { examineTree } from "./exact.ts";
import { hasPerfectInformation } from "./information.ts";
import { parseTree } from "./parse.ts";
import { plainNodes } from "./plain.ts";
import { byAction, bySet, toProbabilities } from "./play.ts";
import { sampleTrees } from "./samples.ts";
import { hasSequenceForm } from "./sequence-form.ts";
import { strategicForm, whyNoStrategicForm } from "./strategic-form.ts";
import type { Tree, TreeSolution } from "./types.ts";
import { falseTreeClaim, verifyTree } from "./verify.ts";

function namesOf({ nodes }: Tree) {
  return {
    informationSets: bySet(nodes, (set) => nodes.setNames[set]),
    actions: byAction(nodes, nodes.actionNames),
  };
}

function layoutOf(tree: Tree): SolutionField[] {
  const { informationSets, actions } = namesOf(tree);
  const lists = actions.flatMap((sets, player) =>
    sets.map((names, set) => ({ field: "behavior", path: [player, set], length: names.length, names })),
  );
  return [
    ...lists,
    { field: "payoffs", length: actions.length, names: tree.players, derived: true },
    ...informationSets.map((names, player) => ({
      field: "reach",
      path: [player],
      length: names.length,
      names,
      derived: true,
    })),
  ];
}

/** An information set's row shows this many of its actions. */
const SHOWN_ACTIONS = 12;

function tablesOf(
  tree: Tree,
  { behavior = [], payoffs = [], reach = [] }: Partial<TreeSolution>,
  style: TextStyle,
  exact?: TreeSolution<string>,
): Table[] {
  const { informationSets, actions } = namesOf(tree);
  return behavior.map((sets, player) => ({
    caption: style.name(tree.players, player, "Player"),
    summary: `payoff ${style.number(payoffs[player], exact?.payoffs[player])}`,
    columns: ["Information set", "Reached", "Play"],
    // A set that is never reached still has play to show, so it must not count as a zero.
    values: reach[player].map((probability) => probability || Number.MIN_VALUE),
    row(set) {
      const mix = sets[set];
      const used = [...mix.keys()].filter((a) => mix[a] > 0 || mix.length <= SHOWN_ACTIONS);
      const show = (a: number): string =>
        `${style.name(actions[player][set], a, "action")}: ${style.number(mix[a], exact?.behavior[player][set][a])}`;
      const probability = reach[player][set];
      return [
        style.rowName(informationSets[player], set, "set"),
        probability > 0 ? style.number(probability, exact?.reach[player][set]) : "never",
        style.list(used, SHOWN_ACTIONS, show),
      ];
    },
  }));
}

function needsStrategicForm(tree: Tree): boolean {
  return !hasSequenceForm(tree) && !hasPerfectInformation(tree);
}

const UNREACHED =
  "Play at a set that is never reached supports the equilibrium, but need not be a best reply there.";

export const EXTENSIVE: ProblemKind<Tree, TreeSolution> = {
  name: "extensive",
  fields: ["root", "nodes"],
  nameFields: ["players"],
  parse: parseTree,
  samples: sampleTrees,
  noun: () => ["game tree", "game trees"],
  features: () => [],
  size: ({ nodes }) => ({ entries: nodes.playerCount * nodes.depth.length, order: nodes.actor.length }),

  layout: layoutOf,
  neutralPoint: ({ nodes }) => ({ behavior: byAction(nodes, toProbabilities(nodes, nodes.chance.data)) }),
  verify: verifyTree,
  falseClaim: falseTreeClaim,
  examineExactly: examineTree,

  classify: () => ({ noun: "a Nash equilibrium" }),
  describe: (tree, solution, style, exact) => ({
    tables: tablesOf(tree, solution, style, exact as TreeSolution<string> | undefined),
    remarks: solution.reach?.some((list) => list.includes(0)) ? [UNREACHED] : [],
  }),

  exact: {
    whyNot: (tree) =>
      needsStrategicForm(tree)
        ? "with more than two players an equilibrium can be irrational, so fractions do not apply"
        : undefined,
  },
  game: {
    profile: (solution) => (solution as TreeSolution<Entry>).behavior.flat(2),
    strategicForm: (tree) => strategicForm(tree).problem,
  },
  narrowing: {
    reduce: (tree) =>
      needsStrategicForm(tree) && !whyNoStrategicForm(tree) ? strategicForm(tree) : undefined,
    whyNot(tree) {
      const obstacle = whyNoStrategicForm(tree);
      return obstacle && `with more than two players it is solved as a table, but ${obstacle}`;
    },
  },
  nested: { toPlain: (tree) => ({ ...tree, nodes: [...plainNodes(tree.nodes)] }), names: namesOf },
};
