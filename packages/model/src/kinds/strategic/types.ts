import type { Described } from "../../parse/input.ts";
import type { Tensor, TensorInput } from "../../tensor.ts";

export interface StrategicNames {
  readonly players?: readonly string[];
  /** A list for each player. */
  readonly strategies?: readonly (readonly string[])[];
}

/** A game of any number of players. Each has a tensor, with an axis for every player's strategy in order. */
export interface StrategicGame extends Described, StrategicNames {
  readonly kind: "strategic";
  readonly payoffs: readonly Tensor[];
}

export interface StrategicInput extends Described, StrategicNames {
  readonly kind: "strategic";
  readonly payoffs: readonly TensorInput[];
}

export interface StrategicPoint<Value = number> {
  /** Each player's probabilities. */
  readonly profile: readonly ArrayLike<Value>[];
}

export interface StrategicSolution {
  profile: number[][];
  payoffs: number[];
}
