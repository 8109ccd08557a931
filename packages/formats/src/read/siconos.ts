import { checkDenseShape, type LcpInput } from "@equipath/model";
import type { Message } from "../advice.ts";
import { Entries } from "../entries.ts";
import { Tokens } from "./tokens.ts";

/** Siconos's LCP: its size, 0 for a dense matrix, the shape twice, M column by column, and q. */
export function readSiconos(name: string, text: string, notes: Message[]): LcpInput {
  const tokens = new Tokens(name, text);
  const n = tokens.wholeNumber("the size of the LCP", 1);
  if (/^[12]$/.test(tokens.current))
    tokens.fail("Siconos's sparse layouts are not read: save M as Matrix Market, and q as a second file");
  tokens.expect("0");
  for (let k = 0; k < 4; k++) tokens.expect(`${n}`);
  checkDenseShape(name, n, n);
  tokens.checkRoom(n * (n + 1), "numbers");
  const wanted = `${n} × ${n} entries of M and ${n} of q`;
  const [M, q] = [new Entries(n * n), new Entries(n)];
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) tokens.numberInto(M, i * n + j, wanted);
  for (let i = 0; i < n; i++) tokens.numberInto(q, i, wanted);
  tokens.skipRemark(wanted, notes);
  return { kind: "lcp", M: M.toMatrix(n, n), q: q.toVector() };
}
