// Writes a random problem as a person or a program might: in some layout, with titles, totals, indexes and blanks.
import { xlsx } from "./helpers.ts";

const WORDS = ["Ant", "Bee", "Cat", "Doe", "Eel", "Fox"];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

export function drawFile(random) {
  const below = (count) => Math.floor(random() * count);
  const pick = (...items) => items[below(items.length)];
  const sometimes = (chance) => random() < chance;
  const list = (length, item) => Array.from({ length }, (_, k) => item(k));
  const labels = (length) =>
    list(
      length,
      pick(
        (k) => WORDS[k],
        (k) => WORDS[k],
        (k) => k,
        (k) => k + 1,
        (k) => `0${101 + k}`,
        (k) => 2020 + k,
      ),
    );

  const as = pick("zero-sum", "zero-sum", "symmetric", "game", "economy", "fisher", "lcp");
  const m = 2 + below(3);
  const n = as === "zero-sum" || as === "game" || as === "fisher" ? 2 + below(3) : m;
  const scale = pick(1, 1, 4);
  const entry = () => (as === "economy" || as === "fisher" ? 1 + below(60) : below(90) - 30) / scale;
  const [A, B] = list(2, () => list(m, () => list(n, entry)));
  const hasOpenDiagonal = as === "zero-sum" && m === n && sometimes(0.5);
  for (let i = 0; hasOpenDiagonal && i < m; i++) {
    for (let j = 0; j <= i; j++) {
      const wins = i === j ? 8 : 1 + below(15);
      [A[i][j], A[j][i]] = [wins / 16, 1 - wins / 16];
    }
  }
  const [column, row] = [list(m, entry), list(n, entry)];
  const problem = {
    "zero-sum": { rowPayoffs: A },
    symmetric: { rowPayoffs: A, columnPayoffs: transposed(A) },
    game: { rowPayoffs: A, columnPayoffs: B },
    economy: { coefficients: A },
    fisher: { coefficients: A, budgets: column, supply: row },
    lcp: { M: A, q: column },
  }[as];
  const blank = pick("", "-", "—");
  const cellAt = (i, j) =>
    as === "game" ? `(${A[i][j]}, ${B[i][j]})` : hasOpenDiagonal && i === j ? blank : A[i][j];

  function long() {
    const [rows, columns] = pick(
      [WORDS, WORDS],
      [WORDS, ["w", "x", "y", "z"]],
      [list(m, (k) => k + 1), list(n, (k) => k + 1)],
    );
    const values = (i, j) => (as === "game" ? [A[i][j], B[i][j]] : [cellAt(i, j)]);
    const lines = list(m, (i) => list(n, (j) => [rows[i], columns[j], ...values(i, j)]));
    const body = (sometimes(0.5) ? lines : transposed(lines)).flat();
    const header = [
      ...pick(["row", "column"], ["me", "you"]),
      ...(as === "game" ? ["u1", "u2"] : ["payoff"]),
    ];
    if (sometimes(0.3)) return body;
    return sometimes(0.3) ? [["", ...header], ...body.map((line, k) => [k, ...line])] : [header, ...body];
  }

  function market() {
    const [left, top] = [pick(0, n, n), pick(0, m, m)];
    const header = WORDS.slice(0, n).toSpliced(left, 0, pick("budget", "Weight", "Share (%)"));
    const body = A.map((cells, i) => [`t${i}`, ...cells.toSpliced(left, 0, column[i])]);
    const supply = [pick("supply", "Capacity", "Available [units]"), ...row.toSpliced(left, 0, blank)];
    const cells = [[pick("", "Tenant"), ...header], ...body.toSpliced(top, 0, supply)];
    return sometimes(0.2) ? transposed(cells) : cells;
  }

  function matrix() {
    let body = list(m, (i) => [...list(n, (j) => cellAt(i, j)), ...(as === "lcp" ? [column[i]] : [])]);
    const [header, index] = [sometimes(0.6) && labels(body[0].length), sometimes(0.6) && labels(m)];
    const total = as !== "game" && !hasOpenDiagonal && pick("Total", "Sum", "Gesamt", "All uses", "");
    if (total !== false && sometimes(0.2)) {
      body = body.map((cells) => [...cells, sum(cells)]);
      if (header) header.push(total);
    }
    if (total !== false && sometimes(0.2)) {
      body.push(transposed(body).map(sum));
      if (index) index.push(total);
    }
    const lines = index ? body.map((cells, i) => [index[i], ...cells]) : body;
    return header ? [[...(index ? [pick("", "", "name")] : []), ...header], ...lines] : lines;
  }

  let rows = as === "fisher" ? market() : as !== "lcp" && sometimes(0.25) ? long() : matrix();
  if (sometimes(0.15)) rows = rows.map((cells) => ["", ...cells]);
  if (sometimes(0.3)) rows = [[pick("Payoffs", "Table 3: the data")], ...pick([], [[]]), ...rows];
  if (sometimes(0.2)) rows = [...rows, [], ["Source: a survey"]];
  const options = as === "fisher" && sometimes(0.5) ? {} : { as };
  const delimiter = pick(",", ";", "\t");
  const quoted = (cell) => (`${cell}`.includes(",") ? `"${cell}"` : cell);
  const fitsSheet = rows.every((cells) => cells.length <= 8);
  const content =
    fitsSheet && sometimes(0.15)
      ? xlsx({ S: rows.map((cells) => cells.map((cell) => (cell === "" ? null : cell))) })
      : rows.map((cells) => cells.map(quoted).join(delimiter)).join("\n");
  return { content, options, problem, rows };
}
