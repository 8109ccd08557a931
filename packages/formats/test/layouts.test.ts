import { createRandom, InputError } from "@equipath/model";
import { expect, test } from "vitest";
import { advised, read, reading } from "./helpers.ts";
import { drawFile } from "./layouts.ts";

const NUMBERS = ["rowPayoffs", "columnPayoffs", "coefficients", "budgets", "supply", "M", "q"];

/** Right, wrong, or refused; and the options that the reader's words then suggest. */
async function attempt({ content, problem }, options) {
  try {
    const [found, { noteWordings }] = [await read(content, options), await reading(content, options)];
    const isRight = NUMBERS.every(
      (field) => !problem[field] || JSON.stringify(problem[field]) === JSON.stringify(found[field]),
    );
    return { outcome: isRight ? "right" : "wrong", words: noteWordings.flat() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { outcome: "refused", words: error.wording };
  }
}

/** Whether a few pieces of advice, one after another, end at the problem. */
async function leadsHome(file, options, steps) {
  const { outcome, words } = await attempt(file, options);
  if (outcome === "right" || steps === 0) return outcome === "right";
  for (const option of advised(words))
    if (await leadsHome(file, { ...options, ...option }, steps - 1)) return true;
  return false;
}

test("a problem in any layout is read, refused or noted, and the advice leads to it", async () => {
  const random = createRandom(101);
  const counts = { right: 0, wrong: 0, refused: 0 };
  const [silent, lost] = [[], []];
  for (let run = 0; run < 600; run++) {
    const file = drawFile(random);
    const { outcome, words } = await attempt(file, file.options);
    counts[outcome]++;
    const report = `${file.rows.join("\n")}\n${JSON.stringify(file.options)} ${outcome}: ${JSON.stringify(words)}`;
    // A note on a title does not excuse a misreading: one must name the flag that undoes it.
    if (outcome === "wrong" && advised(words).length === 0) silent.push(report);
    else if (outcome !== "right" && !(await leadsHome(file, file.options, 4))) lost.push(report);
  }
  expect(silent).toEqual([]);
  expect(lost).toEqual([]);
  expect(counts.right).toBeGreaterThan(counts.wrong + counts.refused);
}, 120_000);
