// Times `solve` warm on the game in a JSON file, given as nested arrays, so that every call checks and copies it.
import { readFileSync } from "node:fs";

const WARM_UP_SECONDS = 0.5;
const REPEAT_SECONDS = 0.25;
const CALLS_A_SAMPLE = 100;
/** The compiler must have seen other games than the one that is timed. */
const WARM_UP_SEEDS = Array.from({ length: 50 }, (_, k) => -k);

const { generate, solve, toPlainProblem } = await import(new URL("../../../dist/index.js", import.meta.url));

function medianSeconds(games, seconds) {
  const samples = [];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end; ) {
    const began = performance.now();
    for (let k = 0; k < CALLS_A_SAMPLE; k++) {
      const { rowPayoffs, columnPayoffs } = games[k % games.length];
      solve({ kind: "bimatrix", rowPayoffs, columnPayoffs });
    }
    samples.push((performance.now() - began) / 1000 / CALLS_A_SAMPLE);
  }
  return samples.sort((a, b) => a - b)[samples.length >> 1];
}

const game = JSON.parse(readFileSync(process.argv[2], "utf8"));
const size = 2 * game.rowPayoffs.length;
const others = WARM_UP_SEEDS.map((seed) => toPlainProblem(generate("covariant-game", { size, seed })));
medianSeconds(others, WARM_UP_SECONDS);
const seconds = medianSeconds([game], REPEAT_SECONDS);
const { status, solution, stats } = solve(game);
console.log(JSON.stringify({ status, solution, steps: stats.iterations, seconds }));
