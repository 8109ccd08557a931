import { InputError, type Problem } from "@equipath/model";
import { advises, joined, type Message, refusal, say, set } from "../advice.ts";
import { CellError } from "../errors.ts";
import type { Kind, ReadOptions } from "../options.ts";
import { buildProblem, type VectorTables } from "./build.ts";
import { type Choice, choose, fits } from "./choose.ts";
import { vectorDrafts } from "./drafts.ts";
import { type Field, fieldInName } from "./names.ts";
import { type Plan, partDrafts, planMatrices } from "./plan.ts";
import { findProfiles } from "./profile-roles.ts";
import { checkNoProfiles, readProfiles } from "./profiles.ts";
import { crop, parseRange } from "./range.ts";
import type { Sheet, Table } from "./table.ts";
import { ABSENT } from "./vectors.ts";

/** The vectors of each kind that has some, in the order in which their files come. */
const VECTORS: Partial<Record<Kind, readonly Field[]>> = {
  fisher: ["budgets", "supply", "caps"],
  lcp: ["q", "lower", "upper"],
};
const SECOND_TABLE: Partial<Record<Kind, readonly string[]>> = {
  game: ["the row player's payoffs", "the column player's"],
  economy: ["the coefficients", "the endowments"],
  lcp: ["M", "q"],
};

/** The kind that the vectors show, if `--as` does not say. */
function kindOfSheets(sheets: readonly Sheet[], { as }: ReadOptions): Kind | undefined {
  const shown = (["fisher", "lcp"] as const).find((kind) =>
    sheets.some((sheet) => {
      const field =
        sheet.field ?? (sheets.length > 2 ? fieldInName(sheet.source, VECTORS[kind] ?? []) : undefined);
      return field && VECTORS[kind]?.includes(field);
    }),
  );
  return !as || (as === "economy" && shown === "fisher") ? shown : as;
}

/** Gives each sheet after the matrix its field: the one that it is said to hold or is named as, or else the next. */
function labelVectors(kind: Kind | undefined, sheets: readonly Sheet[]): Sheet[] {
  const fields = (kind && VECTORS[kind]) ?? [];
  const stray = sheets.find(({ field }) => field && !fields.includes(field));
  if (stray)
    throw new InputError(
      stray.source,
      `gives ${stray.field}, which has no place in a problem read as ${kind}`,
    );
  const bare = sheets.filter(({ field }) => !field);
  if (bare.length === 0) throw new InputError(sheets[0].source, "is a vector, and the matrix is missing");
  if (fields.length === 0) {
    if (sheets.length <= 2) return [...sheets];
    const reason = say`is one table too many: only ${set("as", "fisher")} (coefficients, budgets, supply, caps) and ${set("as", "lcp")} (M, q, lower, upper) take more than two`;
    throw refusal(sheets[2].source, reason);
  }
  // A file dialog gives its files in any order.
  const matrix = (sheets.length > 2 && bare.find(({ source }) => !fieldInName(source, fields))) || bare[0];
  const rest = sheets.filter((sheet) => sheet !== matrix);
  const named = rest.map(
    (sheet) => sheet.field ?? (rest.length > 1 ? fieldInName(sheet.source, fields) : undefined),
  );
  const free = fields.filter((field) => !named.includes(field));
  const labelled = rest.map((sheet, k) => {
    const field = named[k] ?? free.shift();
    if (field && named.indexOf(field) === (named[k] ? k : -1)) return { ...sheet, field };
    throw new InputError(
      sheet.source,
      `is one table too many: beside the matrix there are only ${fields.join(", ")}, once each`,
    );
  });
  return [matrix, ...labelled];
}

/** A table of the wrong shape may be one whose labels or totals were read as values. */
function withHints(error: unknown, { hints, isFit }: Choice, tables: readonly Table[]): unknown {
  if (isFit || !(error instanceof InputError) || error instanceof CellError) return error;
  const ways = [
    ...tables.flatMap(({ notes }) => notes.filter((note) => advises(note, "range", "as", "names"))),
    ...hints.map(({ wording }) => wording),
  ];
  return ways.length > 0
    ? refusal(error.place, say`${error.reason.replace(/: .*/, "")}: ${joined(ways, "; ")}`)
    : error;
}

/** The problem in these tables. What was skipped or assumed is added to `notes`. */
export function interpret(given: readonly Sheet[], options: ReadOptions, notes: Message[]): Problem {
  const as = kindOfSheets(given, options) ?? options.as;
  const settings = { ...options, as };
  const sheets = labelVectors(as, given);
  const range = parseRange(options.range ?? "");
  const matrices = sheets
    .filter(({ field }) => !field)
    .map((sheet) => (range && "rows" in sheet ? crop(sheet, range) : sheet));
  if (sheets.length === 1 && "rows" in matrices[0]) checkNoProfiles(matrices[0], settings);
  const profiles = sheets.length === 1 && "rows" in matrices[0] && findProfiles(matrices[0], settings);
  if (!profiles) return readTables(sheets, matrices, settings, notes);
  const known = notes.length;
  try {
    if (!profiles.isCertain) return readTables(sheets, matrices, settings, notes);
  } catch (error) {
    if (!(error instanceof InputError) || advises(error.wording, "pairs")) throw error;
    notes.length = known;
  }
  return readProfiles(profiles, settings, notes);
}

function readTables(
  sheets: readonly Sheet[],
  matrices: readonly Sheet[],
  settings: ReadOptions,
  notes: Message[],
): Problem {
  const { as } = settings;
  // The first vector has a say in how the matrix is read, since their shapes must agree.
  const lead = sheets.find(({ field }) => field === "q" || field === "budgets");
  const { kind, drafts }: Plan =
    lead && as
      ? { kind: as, drafts: [partDrafts(matrices[0], settings), vectorDrafts(lead, settings)] }
      : planMatrices(matrices, settings);
  const choice = choose(drafts, (shapes) => fits(kind, shapes));
  const tables = choice.drafts.map((draft) => draft.read());
  const [first, second] = tables;
  const vectors: VectorTables = {};
  const hints = [...choice.hints];
  if (second && VECTORS[kind]) vectors[lead?.field ?? "q"] = second;
  for (const sheet of sheets) {
    if (!sheet.field || sheet === lead) continue;
    const length =
      sheet.field === "supply"
        ? first.matrix.columns
        : first.matrix.rows - (kind === "fisher" && !lead ? 1 : 0);
    const other = choose([vectorDrafts(sheet, settings, ABSENT[sheet.field])], (shapes) =>
      fits("fisher", [{ rows: length, columns: 1 }, ...shapes]),
    );
    const table = other.drafts[0].read();
    vectors[sheet.field] = table;
    tables.push(table);
    hints.push(...other.hints);
  }
  for (const { source, notes: own } of tables) notes.push(...own.map((note) => say`${source}: ${note}`));
  notes.push(
    ...hints.map(({ place, wording }) => say`${place}: ${wording}`),
    ...describeTables(kind, tables, vectors),
  );
  try {
    return buildProblem(kind, VECTORS[kind] ? [first] : tables, vectors);
  } catch (error) {
    throw withHints(error, choice, tables);
  }
}

/** Which table was taken for what. */
function describeTables(kind: Kind, tables: readonly Table[], vectors: VectorTables): string[] {
  const [first, second] = tables;
  if (!second) return [];
  const roles = SECOND_TABLE[kind];
  if (roles && tables.length === 2 && (kind !== "lcp" || vectors.q)) {
    const [a, b] =
      first.source === second.source
        ? [`${first.source}: the first table`, "the second"]
        : [first.source, second.source];
    return [`${a} holds ${roles[0]}, and ${b} ${roles[1]}`];
  }
  const others = Object.entries(vectors).map(([field, { source }]) => `${source} holds ${field}`);
  return [`${first.source} holds the matrix; ${others.join("; ")}`];
}
