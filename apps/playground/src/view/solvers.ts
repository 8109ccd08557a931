import { html, nothing } from "lit-html";
import { configure } from "../actions.ts";
import { fitted } from "../problem/solvers.ts";
import type { State } from "../state.ts";
import { SOLVER_NAMES } from "../text.ts";
import { checkbox, input, type View } from "./parts.ts";

export function solverChoice({ settings, overview }: State): View {
  const all = Object.keys(SOLVER_NAMES);
  const { solvers = [], toEnd = false } = overview ? fitted(settings, overview) : settings;
  const toggle = (solver: string, isOn: boolean): void =>
    configure({ solvers: all.filter((name) => (name === solver ? isOn : solvers.includes(name))) });
  const boxes = all
    .filter((solver) => overview?.solvers.includes(solver) ?? true)
    .map((solver) =>
      checkbox(SOLVER_NAMES[solver], solvers.includes(solver), (isOn) => toggle(solver, isOn)),
    );
  const strict = checkbox("Refuse a quasi-equilibrium", settings.strict, (strict) => configure({ strict }));
  const whole = checkbox("Follow the path to its end", toEnd, (toEnd) => configure({ toEnd }));
  return html`<section class="card stack" aria-label="Solvers">
    <h2>Solvers</h2>
    <div class="choices" role="group" aria-label="Solvers to run">${boxes}</div>
    <p class="hint">Tick several to race them. Auto is the mix that the command line uses.</p>
    ${solvers.includes("homotopy") ? whole : nothing}
    ${overview?.isMarket ? strict : nothing}
    <div class="fields">${input("Solver's seed", settings.seed, (text) => configure({ seed: Number(text) }))}</div>
  </section>`;
}
