import { InputError, type Problem } from "@equipath/model";
import { homotopy, type SolveSettings } from "@equipath/solve";
import type { Command } from "commander";
import { openOutput, writeWhole } from "./files.ts";
import type { Observer } from "./steps.ts";
import { note } from "./terminal.ts";

interface PlotFlags {
  readonly plot?: string;
  readonly out?: string;
  readonly trace?: string;
}

/**
 * Whoever asks for a plot wants to see the homotopy's path. But `auto` often answers before it starts, and on
 * a small problem it jumps to the answer at once. What the user has set stands.
 */
export async function settingsToPlot(command: Command, problem: Problem): Promise<SolveSettings> {
  const { plot, solver, option } = command.opts();
  const isOpen = command.getOptionValueSource("solver") === "default";
  if (plot === undefined || !(isOpen ? homotopy().accepts(problem) : solver === "homotopy")) return {};
  const { needsWholePath } = await import("@equipath/plot");
  return { solver: "homotopy", options: { earlyTermination: !needsWholePath(problem), ...option } };
}

function checkTarget({ plot: path = "", out = "-", trace }: PlotFlags): void {
  if (path === "-" && (out === "-" || trace === "-")) {
    throw new InputError("--plot", "can take standard output only if the result and any trace go to files");
  }
  if (/\.(png|jpe?g|gif|webp|pdf|eps)$/i.test(path)) {
    throw new InputError("--plot", "writes only SVG: give a name that ends in .svg");
  }
}

interface Figure {
  readonly plots: typeof import("@equipath/plot");
  readonly document: Document;
  write(svg: SVGElement): void;
}

/** The file of `--plot`. The chart library is loaded here, so that no other run waits for it. */
export async function openFigure(flags: PlotFlags, inputs: readonly string[]): Promise<Figure> {
  checkTarget(flags);
  const output = openOutput(flags.plot, inputs);
  const [plots, { parseHTML }] = await Promise.all([import("@equipath/plot"), import("linkedom")]);
  const { document } = parseHTML("<html></html>");
  return { plots, document, write: (svg) => writeWhole(output, `${svg.outerHTML}\n`) };
}

/** `--plot`: the path as an SVG file. */
export async function plot(flags: PlotFlags, inputs: readonly string[], problem: Problem): Promise<Observer> {
  const { plots, document, write } = await openFigure(flags, inputs);
  const recorder = new plots.PathRecorder(problem);
  return {
    step: (step) => recorder.add(step),
    finish(result) {
      const path = recorder.path(result);
      if (path.points.length === 0) note(`note: ${path.solver} took no step, so the plot has no path`);
      write(plots.drawFigure(path, document));
    },
  };
}
