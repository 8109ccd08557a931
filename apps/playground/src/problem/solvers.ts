import type { Overview, Settings } from "../protocol.ts";

/** The path, and pivoting to compare it with. Where there is no path, a large problem is not left to pivoting. */
function defaultSolvers({ solvers, isSmall }: Overview): string[] {
  return isSmall || solvers.includes("homotopy") ? ["homotopy", "lemke"] : [];
}

/** The settings as far as this problem allows. If no chosen solver takes it, `auto` does. */
export function fitted(settings: Settings, overview: Overview): Required<Settings> {
  const wanted = settings.solvers ?? defaultSolvers(overview);
  const solvers = wanted.filter((solver) => overview.solvers.includes(solver));
  return {
    ...settings,
    solvers: solvers.length > 0 ? solvers : ["auto"],
    exact: settings.exact && overview.hasFractions,
    toEnd: settings.toEnd ?? overview.isSmall,
  };
}
