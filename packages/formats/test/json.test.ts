import { createRandom, parseProblem, toPlainProblem, toRational } from "@equipath/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, parseJson } from "../src/index.ts";
import { read } from "./helpers.ts";

test("agrees with JSON.parse on what JSON.stringify writes", () => {
  const agrees = fc.property(fc.json({ maxDepth: 5, stringUnit: "binary" }), (text) => {
    expect(JSON.stringify(parseJson(text))).toBe(text);
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
});

test("a number arrives as a double exactly when the double prints as the same value", () => {
  const random = createRandom(2);
  const wrong = [];
  const check = (text) => {
    const [written, printed] = [toRational(text), toRational(Number(text))];
    const same = written.numerator === printed.numerator && written.denominator === printed.denominator;
    if (parseJson(text) !== (same ? Number(text) : text)) wrong.push(text);
  };
  for (let k = 0; k < 15_000; k++) {
    const x = (random() + random() * 2 ** -32 - 0.5) * 10 ** Math.floor(50 * random() - 25);
    for (const text of [
      String(x),
      x.toPrecision(15),
      x.toPrecision(16),
      x.toPrecision(17),
      x.toExponential(18),
    ])
      check(text);
  }
  for (let power = -60; power < 70; power++) {
    for (const x of [1 - 2 ** -53, 1, 1 + 2 ** -52])
      for (const digits of [16, 17]) check((x * 2 ** power).toPrecision(digits));
  }
  for (let k = -20n; k < 20n; k++)
    for (const base of [2n ** 53n, 2n ** 54n, 10n ** 16n]) check(String(base + k));
  expect(wrong).toEqual([]);
});

test("numbers outside the doubles stay text", () => {
  expect(parseJson("[1e999999999, 1e-400, 5e-324]")).toEqual(["1e999999999", "1e-400", 5e-324]);
});

test.each([
  ['{"a": [1,\r\n  2,]}', "line 2, column 5", "expected a value"],
  ["[1,000]", "line 1, column 4", "a number"],
  ["[1.]", "line 1, column 2", "a number"],
  ["[NaN]", "line 1, column 2", '"NaN"'],
  ['{"q": 1, "q": 2}', "line 1, column 10", "twice"],
  ['["\\x"]', "line 1, column 2", "escape"],
  ["[1", "line 1, column 3", "ends"],
  ["{}\n{}", "line 2, column 1", "the end"],
])("%j is refused at %s", (text, place, reason) => {
  expect(() => parseJson(text, "p.json")).toThrow(new RegExp(`^p.json, ${place}: .*${reason}`));
});

test("__proto__ is a field like any other", () => {
  expect(Object.keys(parseJson('{"__proto__": {"kind": "lcp"}}'))).toEqual(["__proto__"]);
});

test("decodeText drops a byte-order mark, and refuses text that breaks its own mark", () => {
  expect(decodeText(Buffer.from("\ufeffé", "utf16le"))).toBe("é");
  expect(() => decodeText(Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9), "f")).toThrow("f: is not valid utf-8");
});

test("a problem read from its bytes is the one that parseJson gives, or both fail", async () => {
  const random = createRandom(3);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const usual = () =>
    pick(["0", "2", "1.50", `${random()}`, `${random() * 1e-30}`, random().toFixed(19), '"1/3"', "1E+2"]);
  const entry = () =>
    random() < 0.97 ? usual() : pick(["01", "1.", ".5", "null", "1e999", '"x"', "[1]", "-", "1 2", ""]);
  const index = () => (random() < 0.95 ? pick(["0", "1"]) : pick(["1.0", "2", "-1", "0.5", '"0"', "00"]));
  const list = (item, length = random() < 0.97 ? 2 : 1) =>
    `[${Array.from({ length }, item).join(pick([",", " ,\r\n"]))}]`;
  const entries = () => list(() => `[${index()},${index()}, ${entry()}]`);
  const matrix = () =>
    random() < 0.5 ? list(() => list(entry)) : `{"entries":${entries()},"rows":2,"columns":2}`;
  const outcome = (promise) => promise.catch((error) => error.reason);
  let problems = 0;
  for (let run = 0; run < 1500; run++) {
    const text = `{"title":"a\\"]é,","M":${matrix()},"kind":"lcp","q":${list(entry)}${pick(["", "", "", ',"q":[]'])}}`;
    const expected = await outcome((async () => toPlainProblem(parseProblem(parseJson(text))))());
    const found = await outcome(read(Buffer.from(text)));
    // Where there are two faults, either may come first.
    if (typeof expected === "string") expect(found, text).toBeTypeOf("string");
    else {
      expect(found, text).toEqual(expected);
      problems++;
    }
  }
  expect(problems).toBeGreaterThan(300);
});
