import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { generate } from "@equipath/generators";
import { kinds, parseProblem, toPlainProblem } from "@equipath/model";
import { auto, solve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { BlockStore } from "../src/serve/blocks.ts";
import { FrameReader } from "../src/serve/frames.ts";
import { root, scratch } from "./support.ts";

const command = [join(root, "dist", "cli.js"), "serve"];
const lcp = { kind: "lcp", M: [[2]], q: [-1] };
const endless = { command: "enumerate", problem: toPlainProblem(generate("uniform-game", { size: 80 })) };

const line = (request) => Buffer.from(`${JSON.stringify(request)}\n`);
const block = (values, Type = Float64Array) => {
  const bytes = Buffer.from(new Type(values).buffer);
  return Buffer.concat([Buffer.from(`#${bytes.length}\n`), bytes]);
};
const solving = (problem, more = {}) => line({ id: 1, command: "solve", problem, ...more });

function messagesIn(chunks) {
  const messages = [];
  const reader = new FrameReader(new BlockStore(), (message) => messages.push(message));
  for (const chunk of chunks) reader.push(chunk);
  reader.end();
  return messages;
}

/** The responses to an input that ends. */
function responsesTo(...pieces) {
  const input = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { input, maxBuffer: 2 ** 28 });
  expect([status, String(stderr)]).toEqual([0, ""]);
  const [greeting, ...responses] = messagesIn([stdout]);
  expect(JSON.parse(greeting.text)).toMatchObject({ protocol: "equipath-serve", version: 1 });
  return responses.map(({ text, blocks }) => ({ ...JSON.parse(text), blocks }));
}

async function start() {
  const child = spawn(process.execPath, command);
  onTestFinished(() => child.kill("SIGKILL"));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await lines.next();
  return { child, next: async () => JSON.parse((await lines.next()).value) };
}

describe("answers", () => {
  it("are the library's, for every kind", () => {
    const problems = kinds
      .map((kind) => toPlainProblem(parseProblem(Object.values(kind.samples())[0])))
      .filter((problem) => auto().accepts(parseProblem(problem)));
    const responses = responsesTo(...problems.map((problem, id) => solving(problem, { id })));
    const expected = problems.map((problem, id) => [id, JSON.parse(JSON.stringify(solve(problem))).solution]);
    expect(responses.map(({ id, result }) => [id, result.solution])).toEqual(expected);
  });

  it("list and verify equilibria", () => {
    const identity = { rows: 2, columns: 2, entries: [0, 1].map((k) => [k, k, 1]) };
    const problem = { kind: "bimatrix", rowPayoffs: identity, columnPayoffs: identity };
    const [listed, right, wrong] = responsesTo(
      line({ id: "a", command: "enumerate", problem, settings: [] }),
      line({ id: "b", command: "verify", problem, answer: { row: ["1/2", 0.5], column: [0.5, 0.5] } }),
      line({ id: "c", command: "verify", problem, answer: { row: [1, 0], column: [0, 1] } }),
    );
    expect(listed.result.equilibria.map(({ row }) => row[0]).sort()).toEqual(["0", "1", "1/2"]);
    expect([right.result.valid, wrong.result.valid]).toEqual([true, false]);
  });

  it("trace quantal responses", () => {
    // A dominant strategy that gains 1 has probability 1 / (1 + exp(-λ)).
    const problem = { kind: "bimatrix", rowPayoffs: [[1], [0]], zeroSum: true };
    const [{ result }] = responsesTo(line({ id: 1, command: "qre", problem, settings: { lambda: [2] } }));
    expect(result.points).toMatchObject([{ lambda: 2 }]);
    expect(result.points[0].profile[0][0]).toBeCloseTo(1 / (1 + Math.exp(-2)), 9);
  });

  it("come from a file too, with a byte-order mark, Windows line ends and no last one", () => {
    const text = String(solving(lcp)).trim();
    const input = openSync(scratch().file("requests", `\ufeff${text}\r\n\r\n${text}`), "r");
    const { stdout } = spawnSync(process.execPath, command, { stdio: [input, "pipe", "inherit"] });
    closeSync(input);
    expect(String(stdout).match(/"z":\[0.5\]/g)).toHaveLength(2);
  });
});

describe("binary arrays", () => {
  it("are read in either order, as integers, row by row, and in compressed rows", () => {
    const q = [-4, -3];
    const array = (index, shape, more = {}) => ({ block: index, shape, ...more });
    const compressed = {
      rows: 2,
      columns: 2,
      rowStart: array(0, 3),
      columnIndex: array(1, 3),
      data: array(2, 3),
    };
    const responses = responsesTo(
      block([2, 1, 0, 3]),
      block(q),
      solving({ kind: "lcp", M: array(0, [2, 2]), q: array(1, [2]) }),
      block([2, 0, 1, 3], Int32Array),
      solving({ kind: "lcp", M: array(0, [2, 2], { order: "column-major", type: "int32" }), q }),
      block([2, 1]),
      solving({ kind: "lcp", M: [array(0, [2]), [0, 3]], q }),
      block([0, 2, 3]),
      block([0, 1, 1]),
      block([2, 1, 3]),
      solving({ kind: "lcp", M: compressed, q }),
    );
    expect(responses.map(({ result }) => result.solution.z)).toEqual(Array(4).fill([1.5, 1]));
  });

  it("of any depth stand for their nested lists", () => {
    // Each of three players gains by their own last strategy alone.
    const shape = [3, 2, 3, 4];
    const cells = Array.from({ length: 72 }, (_, k) => [
      k % 3,
      ((k / 3) % 2) | 0,
      ((k / 6) % 3) | 0,
      (k / 18) | 0,
    ]);
    const profile = [2, 3, 4].map((size) => Array.from({ length: size }, (_, k) => Number(k === size - 1)));
    const [{ result }] = responsesTo(
      block(cells.map(([player, ...strategies]) => strategies[player])),
      line({
        id: 1,
        command: "verify",
        problem: { kind: "strategic", payoffs: { block: 0, shape, order: "column-major" } },
        answer: { profile, payoffs: [1, 2, 3] },
      }),
    );
    expect(result).toMatchObject({ valid: true });
  });

  it("carry long lists back if asked", () => {
    const n = 200;
    const M = { rows: n, columns: n, entries: Array.from({ length: n }, (_, k) => [k, k, 2]) };
    const q = Array.from({ length: n }, (_, k) => -2 * k);
    const [{ result, blocks }] = responsesTo(solving({ kind: "lcp", M, q }, { binary: true }));
    expect(result.solution.z).toEqual({ block: 0, type: "float64", shape: [n] });
    expect([...new Float64Array(blocks[0].buffer)]).toEqual(q.map((_, k) => expect.closeTo(k, 9)));
  });
});

describe("a bad request", () => {
  const withM = (M) => solving({ ...lcp, M });
  const cases = [
    ["{oops\n", null, /request, line 1, column 2/],
    [Buffer.concat([block([10]), Buffer.from("{oops\n")]), null, /request, line 1/],
    [Buffer.from([255, 254, 0, 10]), null, /not UTF-8/],
    ["#-1\n", null, /request/],
    ["[1]\n", null, /must be an object/],
    [line({ command: "solve" }), null, /id: is missing/],
    [line({ command: "cancel" }), null, /id: is missing/],
    [line({ id: 1, command: "constructor" }), 1, /command: "constructor" is unknown/],
    [line({ id: 1, command: "solve" }), 1, /problem: must be an object/],
    [line({ id: 1, command: "verify", problem: lcp }), 1, /answer: is missing/],
    [line({ id: 1, command: "qre", problem: lcp }), 1, /problem: qre takes games/],
    [solving(lcp, { timeLimit: 1 }), 1, /request: "timeLimit" is unknown/],
    [solving(lcp, { settings: { onStep: 1 } }), 1, /settings: "onStep" is unknown/],
    [solving(lcp, { settings: { seed: 0.5 } }), 1, /seed: must be an integer/],
    [withM({ block: 0, shape: [1, 1] }), 1, /M: there is no block 0/],
    [Buffer.concat([block([1]), withM({ block: 0, shape: [2, 2] })]), 1, /takes 32 bytes, but block 0 has 8/],
    [Buffer.concat([block([1]), withM({ block: 0, shape: [1, 1], type: "int64" })]), 1, /M: the type/],
    [Buffer.concat([block([]), withM({ block: 0, shape: [1e12, 0] })]), 1, /M: has no columns/],
    [Buffer.concat([block([Number.NaN]), withM({ block: 0, shape: [1, 1] })]), 1, /M, row 1, column 1: NaN/],
    [withM({ rows: 1, columns: 1, rowStart: [0, 1] }), 1, /M, rowStart: must be an array in a block/],
  ];

  it("gets an error in its turn, and the next is answered", () => {
    const responses = responsesTo(...cases.flatMap(([request]) => [request, solving(lcp, { id: "next" })]));
    expect(responses).toMatchObject(
      cases.flatMap(([, id, message]) => [
        { id, error: { code: "bad-input", message: expect.stringMatching(message) } },
        { id: "next", result: { status: "solved" } },
      ]),
    );
  });

  it.each([
    ["#80\n1234", /76 bytes short/],
    ["#4\n1234", /no line of JSON/],
    ["#999999999999999\n1234", /past the limit/],
    ['{"id": 1, "comm', /no closing quote/],
  ])("that is cut off is reported: %j", (input, message) => {
    expect(responsesTo(input)).toMatchObject([
      { id: null, error: { message: expect.stringMatching(message) } },
    ]);
  });
});

it.runIf(process.platform === "linux")("has its floating-point solvers under a cap on address space", () => {
  const input = solving(toPlainProblem(generate("uniform-game", { size: 30 })), {
    settings: { solver: "homotopy" },
  });
  const capped = ["-c", 'ulimit -v 4000000; exec "$@"', "sh", process.execPath, ...command];
  const { result } = JSON.parse(messagesIn([spawnSync("sh", capped, { input }).stdout])[1].text);
  expect([result.status, result.warnings]).toEqual(["solved", undefined]);
});

it("reads the same messages however the stream is cut", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 12 }),
    fc.constantFrom("\n", "#3\n", "#0\n", '{"é":1}\n').map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), fc.integer({ min: 1, max: 7 }), (pieces, size) => {
      const bytes = Buffer.concat(pieces);
      const count = Math.ceil(bytes.length / size);
      const chunks = Array.from({ length: count }, (_, k) => bytes.subarray(k * size, (k + 1) * size));
      expect(messagesIn(chunks)).toEqual(messagesIn([bytes]));
    }),
    { seed: 1 },
  );
});

describe("long work", () => {
  it("is cancelled, whether it runs or waits", async () => {
    const { child, next } = await start();
    child.stdin.write(
      Buffer.concat([line({ id: 1, ...endless }), solving(lcp, { id: 2 }), solving(lcp, { id: 3 })]),
    );
    await once(child.stdout, "data");
    for (const id of ["unknown", 2, 1]) child.stdin.write(line({ id, command: "cancel" }));
    expect([await next(), await next(), await next()]).toMatchObject([
      { id: 1, result: { status: "cancelled" } },
      { id: 2, result: { status: "cancelled" } },
      { id: 3, result: { status: "solved" } },
    ]);
  });

  it("ends once nobody reads", async () => {
    const { child } = await start();
    child.stdin.write(line({ id: 1, ...endless }));
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("read", () => {
  const reading = (files, more = {}) => line({ id: 1, command: "read", files, ...more });
  const table = { name: "game.csv", text: "3,0\n0,1/3\n" };
  const bytes = (text) => `#${text.length}\n${text}`;

  it("gives a problem that solve takes, in order with other responses", () => {
    const [read, solved] = responsesTo(
      reading(table, { settings: { as: "zero-sum" } }),
      solving(lcp, { id: 2 }),
    );
    expect(read.result).toMatchObject({
      format: "csv",
      notes: [],
      problem: {
        rowPayoffs: [
          [3, 0],
          [0, "1/3"],
        ],
      },
    });
    expect([solved.id, solve(read.result.problem).solution.rowPayoff]).toEqual([2, expect.closeTo(0.3)]);
  });

  it("takes files as blocks, and gives arrays of doubles as blocks", () => {
    const files = [
      { name: "a", block: 1 },
      { name: "b", block: 0, field: "q" },
    ];
    const request = reading(files, { settings: { as: "lcp" }, binary: true });
    const [{ result, blocks }] = responsesTo(bytes("-5\n-6\n"), bytes("2,1\n0,2\n"), request);
    const { M, q } = result.problem;
    expect([M.shape, q.shape]).toEqual([[2, 2], [2]]);
    expect([M, q].map(({ block }) => [...new Float64Array(blocks[block].buffer)])).toEqual([
      [2, 1, 0, 2],
      [-5, -6],
    ]);
  });

  it("gives an error's remedies as data", () => {
    const [{ error }] = responsesTo(reading([{ ...table, text: "3,0\n0,1\n" }]));
    expect(error).toMatchObject({ code: "bad-input", place: "game.csv" });
    expect(error.remedies).toContainEqual({ setting: "as", values: expect.arrayContaining(["zero-sum"]) });
    expect(error.wording).toContainEqual({ setting: "as", values: ["zero-sum"] });
  });

  it.each([
    [undefined, "files: is missing"],
    [[], "files: a problem is in 1 to"],
    [["game.csv"], "files, entry 1: must be an object"],
    [[{ text: "1" }], "its name must be text"],
    [[{ name: "a" }], "needs either"],
    [[{ name: "a", block: 0 }], "there is no block 0"],
    [[{ ...table, field: "M" }], "its field must be one of"],
  ])("refuses the files %j, and goes on", (files, message) => {
    const [{ error }, { result }] = responsesTo(reading(files), solving(lcp));
    expect([error.message, result.status]).toEqual([expect.stringContaining(message), "solved"]);
  });
});
