import type { Results, Run } from "../record.ts";
import type { FigureSpec } from "../suite.ts";
import { type Finding, MEASURES, type Measure } from "./measures.ts";
import { cellOf, isAttempted, split } from "./statistics.ts";
import { bounded, NONE, type Table } from "./text.ts";

export interface Figure extends Finding {
  spec: FigureSpec;
  label: string;
  /** The family and size, if the spec asks for a figure of each. */
  part: string | undefined;
  result: string;
}

const NOT_MEASURED: Finding = { value: Number.NaN, bound: "", text: "not measured", detail: NONE };

function verdict({ value, bound, ruling }: Finding, target: number, { lowerIsBetter }: Measure): string {
  if (ruling) return ruling;
  if (bound === "?" || Number.isNaN(value)) return "not shown";
  const holds = lowerIsBetter ? value <= target : value >= target;
  const [mayBeBetter, mayBeWorse] = lowerIsBetter ? ["≤", "≥"] : ["≥", "≤"];
  if (bound === (holds ? mayBeWorse : mayBeBetter)) return "not shown";
  return holds ? "met" : "missed";
}

function workOut(spec: FigureSpec, all: Run[]): Figure[] {
  const measure = MEASURES[spec.measure];
  const runs = all.filter(
    (run) => run.group === spec.group && run.problem === (spec.family ?? run.problem) && isAttempted(run),
  );
  const partOf = (run: Run): string => (measure.acrossSizes ? run.problem : cellOf(run));
  return (spec.each && runs.length > 0 ? split(runs, partOf) : [runs]).map((some) => {
    const part = spec.each && some.length > 0 ? partOf(some[0]) : undefined;
    const ours = some.filter(({ solver }) => solver === spec.solver);
    const others = some.filter(({ solver }) => solver !== spec.solver && solver === (spec.against ?? solver));
    const finding = measure.compute(ours, others, spec) ?? NOT_MEASURED;
    const result = finding.text ?? bounded(finding, measure.spell);
    return { ...finding, spec, part, result, label: part ? `${spec.label}: ${part}` : spec.label };
  });
}

/** The ratios and shares that the suites ask for, worked out from their runs. */
export function figuresOf(all: readonly Results[]): Figure[] {
  return all.flatMap(({ suite, runs }) => suite.figures.flatMap((spec) => workOut(spec, runs)));
}

/** Every figure, with how it stands to its targets. */
export function figureTable(all: readonly Results[]): Table {
  const rows = figuresOf(all).map((figure) => {
    const { spec, label, result, detail } = figure;
    const measure = MEASURES[spec.measure];
    const targets = [spec.needed, spec.goal].map((target) =>
      target === undefined ? NONE : `${measure.spell(target)}: ${verdict(figure, target, measure)}`,
    );
    return [label, result, detail, ...targets];
  });
  const isUsed = (_: string, column: number): boolean =>
    column < 3 || rows.some((row) => row[column] !== NONE);
  const heading = ["Measure", "Result", "From", "Target", "Goal"];
  return { title: "Figures", rows: [heading, ...rows].map((row) => row.filter(isUsed)) };
}
