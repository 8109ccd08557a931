export interface StepTargets {
  /** How far the tangent should turn in one step, in radians. */
  readonly angle: number;
  /** How far the prediction should miss. */
  readonly error: number;
}

const SHRINK = 0.5;
const GROWTH = 2;

export function afterRejection(step: number): number {
  return SHRINK * step;
}

/** The step that would have met the targets. A step that has just been shortened does not grow back at once. */
export function afterAcceptance(
  step: number,
  measured: StepTargets,
  targets: StepTargets,
  order: number,
  wasRejected: boolean,
): number {
  const factor = Math.min(targets.angle / measured.angle, (targets.error / measured.error) ** (1 / order));
  return step * Math.max(SHRINK, Math.min(factor, wasRejected ? 1 : GROWTH));
}
