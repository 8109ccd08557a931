export type FormName = "economy" | "exchange" | "fisher" | "capped" | "game" | "zero-sum" | "lcp" | "bounded";

/** One table of a form. A vector runs along the matrix's rows or along its columns. */
export interface TableForm {
  readonly field: string;
  readonly caption: string;
  readonly vector?: "perRow" | "perColumn";
  /** What a new cell holds. */
  readonly blank: string;
  /** A cell may be empty, or say `none`. */
  readonly isLimit?: true;
}

/** How one kind of problem is laid out as tables. */
export interface Form {
  readonly label: string;
  readonly fixed: { readonly kind: string; readonly zeroSum?: true };
  readonly square?: true;
  readonly rowNoun: string;
  readonly columnNoun: string;
  /** The problem's fields for the names of rows and of columns. */
  readonly names?: readonly [string, string];
  readonly tables: readonly TableForm[];
}

const MARKET = { rowNoun: "trader", columnNoun: "good", names: ["traders", "goods"] } as const;
const GAME = { rowNoun: "row", columnNoun: "column", names: ["rowStrategies", "columnStrategies"] } as const;
const NEEDS = { field: "coefficients", caption: "Needs for one unit of utility", blank: "1" };
const ROW_PAYOFFS = { field: "rowPayoffs", caption: "Row player's payoffs", blank: "0" };
const FISHER: readonly TableForm[] = [
  NEEDS,
  { field: "budgets", caption: "Budgets", vector: "perRow", blank: "1" },
  { field: "supply", caption: "Supply", vector: "perColumn", blank: "1" },
];
const LCP = { fixed: { kind: "lcp" }, square: true, rowNoun: "row", columnNoun: "column" } as const;
const M_AND_Q: readonly TableForm[] = [
  { field: "M", caption: "M", blank: "0" },
  { field: "q", caption: "q", vector: "perRow", blank: "0" },
];

function limit(field: string, caption: string, blank = "none"): TableForm {
  return { field, caption, vector: "perRow", blank, isLimit: true };
}

export const FORMS: Readonly<Record<FormName, Form>> = {
  economy: {
    ...MARKET,
    label: "Pairing economy",
    fixed: { kind: "leontief" },
    square: true,
    tables: [NEEDS],
  },
  exchange: {
    ...MARKET,
    label: "Economy with endowments",
    fixed: { kind: "leontief" },
    tables: [NEEDS, { field: "endowments", caption: "Endowments", blank: "1" }],
  },
  fisher: { ...MARKET, label: "Fisher market", fixed: { kind: "fisher" }, tables: FISHER },
  capped: {
    ...MARKET,
    label: "Fisher market with caps",
    fixed: { kind: "fisher" },
    tables: FISHER.toSpliced(2, 0, limit("caps", "Caps")),
  },
  game: {
    ...GAME,
    label: "Two-player game",
    fixed: { kind: "bimatrix" },
    tables: [ROW_PAYOFFS, { field: "columnPayoffs", caption: "Column player's payoffs", blank: "0" }],
  },
  "zero-sum": {
    ...GAME,
    label: "Zero-sum game",
    fixed: { kind: "bimatrix", zeroSum: true },
    tables: [ROW_PAYOFFS],
  },
  lcp: { ...LCP, label: "LCP: w = Mz + q", tables: M_AND_Q },
  bounded: {
    ...LCP,
    label: "LCP with bounds",
    tables: [...M_AND_Q, limit("lower", "Lower", "0"), limit("upper", "Upper")],
  },
};

export function isGame(form: FormName): boolean {
  return form === "game" || form === "zero-sum";
}
