// A suite made over into a comparison with another build of equipath.
import { InputError } from "@equipath/model";
import { type FigureSpec, nameOf, type Suite } from "./suite.ts";

export const BESIDE = "-beside";
export const OTHER_BUILD = "other build";

const twinOf = (name: string): string => `${name} (${OTHER_BUILD})`;

/** Each strategy that the suite's figures are about runs from both builds, and no other solver runs. */
export function beside(suite: Suite, build: string): Suite {
  const subjects = new Map(suite.figures.map((spec) => [JSON.stringify([spec.group, spec.solver]), spec]));
  const groups = suite.groups.map((group) => ({
    ...group,
    solvers: group.solvers
      .filter((entrant) => subjects.has(JSON.stringify([group.name, nameOf(entrant)])))
      .flatMap((entrant) => [entrant, { ...entrant, name: twinOf(nameOf(entrant)), build }]),
  }));
  const shares = suite.figures
    .filter(({ measure }) => measure === "verified" || measure === "true-equilibria")
    .flatMap((spec) => [
      spec,
      {
        ...spec,
        label: twinOf(spec.label),
        solver: twinOf(spec.solver),
        needed: undefined,
        goal: undefined,
        headline: undefined,
      },
    ]);
  const speeds = [...subjects.values()].flatMap(({ group, solver }): FigureSpec[] => {
    const speed = { measure: "speedup", group, solver, against: twinOf(solver) } as const;
    return [
      { ...speed, label: `Speed of ${solver} on the group “${group}”` },
      { ...speed, label: `Speed of ${solver}`, each: true },
    ];
  });
  if (subjects.size === 0)
    throw new InputError(suite.name, "has no figures, so nothing to compare with another build");
  return {
    ...suite,
    name: suite.name + BESIDE,
    groups: groups.filter(({ solvers }) => solvers.length > 0),
    figures: [...shares, ...speeds],
  };
}
