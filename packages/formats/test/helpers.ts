import { InputError, toPlainProblem } from "@equipath/model";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { readProblem } from "../src/index.ts";

export const file = (content, name = "t.csv") => ({ name, content });

const toSources = (input) => [input].flat().map((item) => (item.name ? item : file(item)));

/** Every flag that a message names, outside a user's quoted text, must be a remedy in its parts. */
function expectFlagsAsData(wording) {
  const text = wording.filter((part) => typeof part === "string").join("");
  expect(text.replace(/"(?:[^"\\]|\\.)*"/g, "")).not.toMatch(/--[a-z]|\[object /);
}

export async function reading(input, options) {
  const found = await readProblem(toSources(input), options).catch((error) => {
    if (error instanceof InputError) expectFlagsAsData(error.wording);
    throw error;
  });
  found.noteWordings.forEach(expectFlagsAsData);
  return found;
}

export const read = async (input, options) => toPlainProblem((await reading(input, options)).problem);

/** The error with which the input is refused. */
export async function refusal(input, options) {
  const outcome = await read(input, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome;
}

export function npy(descr, shape, body, order = "False") {
  const header = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape}), }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, "latin1"), Buffer.from(body)]);
}

function cellXml(value, address) {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === "string") return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${address}"${value.xml}</c>`;
}

/** A workbook from `{ sheet: rows }`. A cell is a number, text, null or raw `{ xml }`; so may a sheet be XML. */
export function xlsx(sheets) {
  const names = Object.keys(sheets);
  const each = (toXml) => names.map((name, k) => toXml(name, k + 1)).join("");
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const toRow = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cellXml(value, `${"ABCDEFGH"[j]}${i + 1}`)).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${each((name, k) => `<sheet name="${name}" sheetId="${k}" r:id="r${k}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, k) => `<Relationship Id="r${k}" Type="${relation}/worksheet" Target="worksheets/sheet${k}.xml"/>`)}</Relationships>`,
  };
  Object.values(sheets).forEach((rows, k) => {
    const data = Array.isArray(rows) ? rows.map(toRow).join("") : rows;
    parts[`xl/worksheets/sheet${k + 1}.xml`] =
      `<worksheet xmlns:r="${relation}"><sheetData>${data}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** `1 2 / 3 4` as a list of rows. */
export const table = (text) => text.split("/").map((row) => row.trim().split(" ").map(Number));

/** The options that an error's or a note's parts suggest, with those that go together in one object. */
export function advised(wording) {
  const choices = wording.flatMap(({ setting, values = [], with: others }) =>
    values.map((value) => ({ [setting]: value, ...others })),
  );
  return [...new Map(choices.map((options) => [JSON.stringify(options), options])).values()];
}
