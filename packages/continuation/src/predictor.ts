import { distance, normalize } from "@equipath/linalg";
import type { CurvePoint } from "./curve.ts";

export type PredictorName = "hermite" | "tangent" | "secant" | "hybrid";

export interface Predictor {
  /** The prediction's error grows as the step to this power. */
  readonly order: number;
  /** Writes the point a `step` beyond `current`, and the direction in which the prediction gets there. */
  predict(previous: CurvePoint, current: CurvePoint, step: number, out: CurvePoint): void;
}

function alongDirection(from: Float64Array, step: number, { point, tangent }: CurvePoint): void {
  for (let k = 0; k < point.length; k++) point[k] = from[k] + step * tangent[k];
}

export const tangentPredictor: Predictor = {
  order: 2,
  predict(_, current, step, out) {
    out.tangent.set(current.tangent);
    alongDirection(current.point, step, out);
  },
};

const secantPredictor: Predictor = {
  order: 2,
  predict(previous, current, step, out) {
    for (let k = 0; k < out.point.length; k++) out.tangent[k] = current.point[k] - previous.point[k];
    normalize(out.tangent);
    alongDirection(current.point, step, out);
  },
};

/** The cubic through the last two points and their tangents, in s = 0 at the older and 1 at the newer. */
const hermitePredictor: Predictor = {
  order: 3,
  predict(previous, current, step, out) {
    const chord = distance(previous.point, current.point);
    const s = 1 + step / chord;
    const value = [(2 * s + 1) * (s - 1) ** 2, chord * s * (s - 1) ** 2, chord * s * s * (s - 1)];
    const slope = [6 * s * (s - 1), chord * (3 * s - 1) * (s - 1), chord * s * (3 * s - 2)];
    for (let k = 0; k < out.point.length; k++) {
      const back = previous.point[k] - current.point[k];
      out.point[k] =
        current.point[k] + value[0] * back + value[1] * previous.tangent[k] + value[2] * current.tangent[k];
      out.tangent[k] = slope[0] * back + slope[1] * previous.tangent[k] + slope[2] * current.tangent[k];
    }
    normalize(out.tangent);
  },
};

/** What to try, in order, before the step is shortened. The hybrid is the paper's, from its section 7. */
export const PREDICTORS: Readonly<Record<PredictorName, readonly Predictor[]>> = {
  hermite: [hermitePredictor],
  tangent: [tangentPredictor],
  secant: [secantPredictor],
  hybrid: [secantPredictor, tangentPredictor, hermitePredictor],
};
