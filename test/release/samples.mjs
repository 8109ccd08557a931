// What record.mjs gives a release to solve. The tests read only what was stored.

const game = {
  kind: "bimatrix",
  rowPayoffs: [
    [3, 0],
    [0, 1],
  ],
  columnPayoffs: [
    [0, 2],
    [1, 0],
  ],
};
const reply = (children) => ({ player: "Bob", set: "faces a bet", actions: ["call", "fold"], children });
const bet = (set, called) => ({
  player: "Ann",
  set,
  actions: ["bet", "fold"],
  children: [
    reply([
      [called, -called],
      [1, -1],
    ]),
    [-1, 1],
  ],
});

export const PROBLEMS = {
  game: {
    ...game,
    title: 'A "game"',
    players: ["Zoë", "Al"],
    rowStrategies: ["up", "down"],
    columnStrategies: ["left", "right"],
  },
  poker: {
    kind: "extensive",
    title: "One-card poker",
    players: ["Ann", "Bob"],
    root: {
      chance: ["1/3", "2/3"],
      actions: ["king", "queen"],
      children: [bet("has a king", 2), bet("has a queen", -2)],
    },
  },
  players: {
    kind: "strategic",
    players: ["A", "B", "C"],
    strategies: [
      ["in", "out"],
      ["high", "low"],
      ["yes", "no"],
    ],
    payoffs: [
      [
        [
          [3, 1],
          [2, 0],
        ],
        [
          [1, 0],
          [0, "1/3"],
        ],
      ],
      [
        [
          [2, 1],
          [0, 0],
        ],
        [
          [1, 2],
          [0, 1],
        ],
      ],
      [
        [
          [1, 0],
          [2, 1],
        ],
        [
          [0, 0.5],
          [1, 0],
        ],
      ],
    ],
  },
  capped: {
    kind: "fisher",
    coefficients: {
      rows: 3,
      columns: 2,
      entries: [
        [0, 0, 1],
        [0, 1, 1],
        [1, 1, 1],
        [2, 0, 1],
      ],
    },
    budgets: [2, 1, 1],
    supply: [100, 40],
    caps: [null, null, 30],
  },
  bounded: {
    kind: "lcp",
    M: {
      rows: 3,
      columns: 3,
      entries: [
        [0, 0, 2],
        [1, 0, -1],
        [1, 1, 2],
        [2, 2, "1/3"],
      ],
    },
    q: [-4, 1, 1],
    lower: [0, null, -1],
    upper: [1, null, null],
  },
};

const solve = (id, problem, more) => ({ id, command: "solve", problem, ...more });
const int32 = (...values) => ({ type: "int32", values });
const vector = (block, size, type) => ({ block, shape: [size], type });
const settings = {
  solver: "lemke-howson",
  options: { label: 1 },
  seed: 2,
  timeLimit: 600,
  exact: true,
  strict: false,
  symmetric: null,
  start: { row: [1, 0], column: [1, 0] },
};
const answer = { row: ["1/3", "2/3"], column: [0.25, 0.75] };

/** Each problem here has one solution, so that its numbers can be compared. */
export const REQUESTS = [
  { line: solve(1, game, { settings }) },
  { line: solve("tree", PROBLEMS.poker, { settings: [] }) },
  {
    line: {
      id: 3,
      command: "enumerate",
      problem: game,
      settings: { limit: 5, timeLimit: 600, best: "welfare" },
    },
  },
  { line: { id: 4, command: "verify", problem: game, answer, settings: { strict: true } } },
  { line: { id: 5, command: "verify", problem: game, answer: { row: [1, 0], column: [1, 0] } } },
  {
    line: {
      id: 6,
      command: "qre",
      problem: game,
      settings: { lambda: [1], timeLimit: 600, maxSteps: 10000 },
    },
  },
  { line: { id: "not in hand", command: "cancel" } },
  {
    blocks: [{ values: [2, 1, 0, 4] }, int32(-2, -5), { values: [0.5, "Infinity"] }],
    line: solve(7, {
      kind: "lcp",
      M: { block: 0, shape: [2, 2], order: "column-major" },
      q: { block: 1, shape: 2, type: "int32" },
      upper: vector(2, 2),
    }),
  },
  {
    blocks: [int32(0, 2, 3), int32(0, 1, 1), { values: [2, 1, 1] }],
    line: solve(
      8,
      {
        kind: "fisher",
        coefficients: {
          rows: 2,
          columns: 2,
          rowStart: vector(0, 3, "int32"),
          columnIndex: vector(1, 3, "int32"),
          data: vector(2, 3),
        },
        budgets: [3, 1],
        supply: [1, 1],
      },
      { binary: true },
    ),
  },
  { line: solve(9, { kind: "lcp", M: [[-1]], q: [-1] }) },
  { line: solve(10, { kind: "lcp", M: [[2]] }) },
  { line: solve(11, game, { settings: { noSuchSetting: 1 } }) },
  { line: { id: 12, command: "no-such-command" } },
  { line: "{ not JSON" },
];
