import { addScaled, distance, normalize, scale } from "@equipath/linalg";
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
    const blend = (result: Float64Array, back: number, before: number, after: number): void => {
      result.set(previous.point);
      addScaled(result, -1, current.point);
      scale(result, back);
      addScaled(result, chord * before, previous.tangent);
      addScaled(result, chord * after, current.tangent);
    };
    blend(out.point, (2 * s + 1) * (s - 1) ** 2, s * (s - 1) ** 2, s * s * (s - 1));
    addScaled(out.point, 1, current.point);
    blend(out.tangent, 6 * s * (s - 1), (3 * s - 1) * (s - 1), s * (3 * s - 2));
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
