import { multiply, type SequenceForm, type Tree, type TreePoint } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";

/** Where the path starts in a sequence form: at each set, the best reply to `start`, or else to even play. */
export function treeVertex(tree: Tree, form: SequenceForm, start: TreePoint | undefined): Set<number> {
  const { M, q } = form.problem;
  const { z } = form.lower(start ?? (kindOf(tree).neutralPoint(tree) as TreePoint));
  const w = multiply(M, z).map((product, i) => product + q.data[i]);
  const { first, value } = form.unknowns;
  return new Set(
    first.map((best, set) => {
      for (let i = best + 1; i < value[set]; i++) if (w[i] < w[best]) best = i;
      return best;
    }),
  );
}
