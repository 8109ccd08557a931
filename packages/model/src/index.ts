export { copyProblem } from "./copy.ts";
export type { SolverDefinition } from "./define-solver.ts";
export { defineSolver, isOffered } from "./define-solver.ts";
export type { Remedy, Wording } from "./errors.ts";
export { InputError, quote } from "./errors.ts";
export type {
  AllocationTable,
  Description,
  Proof,
  SymmetricForm,
  Table,
  TextStyle,
} from "./kind.ts";
export type { EconomyBlock, GameEconomy } from "./kinds/bimatrix/reductions.ts";
export { gameToEconomy, strategiesFromUtilities } from "./kinds/bimatrix/reductions.ts";
export {
  clampOutliers,
  positivePayoffMap,
  scaleStrategy,
  scaleStrategyBesideOutliers,
} from "./kinds/bimatrix/scaling.ts";
export type { Game, GameInput, GameNames, GamePoint, GameSolution } from "./kinds/bimatrix/types.ts";
export type { SetDescription } from "./kinds/extensive/builder.ts";
export { TreeBuilder } from "./kinds/extensive/builder.ts";
export { exactChance } from "./kinds/extensive/exact.ts";
export { exactSequenceForm } from "./kinds/extensive/exact-form.ts";
export { hasPerfectInformation } from "./kinds/extensive/information.ts";
export { plainNodes } from "./kinds/extensive/plain.ts";
export type { SequenceForm } from "./kinds/extensive/sequence-form.ts";
export { hasSequenceForm, sequenceForm } from "./kinds/extensive/sequence-form.ts";
export { strategicForm } from "./kinds/extensive/strategic-form.ts";
export type {
  FlatTree,
  NodeInput,
  Tree,
  TreeInput,
  TreeNames,
  TreePoint,
  TreeSolution,
} from "./kinds/extensive/types.ts";
export { CHANCE, NONE } from "./kinds/extensive/types.ts";
export type { Unknowns } from "./kinds/extensive/unknowns.ts";
export type { Bounds } from "./kinds/lcp/bounds.ts";
export { boundsOf, hasBounds } from "./kinds/lcp/bounds.ts";
export { provesInfeasible } from "./kinds/lcp/certificate.ts";
export { relaxLcp } from "./kinds/lcp/relaxation.ts";
export { toStandardLcp } from "./kinds/lcp/standard-form.ts";
export type { BoundsInput, Lcp, LcpInput, LcpPoint, LcpSolution } from "./kinds/lcp/types.ts";
export { closedClasses } from "./kinds/leontief/classes.ts";
export { pricesFromUtilities, pricesInSlices } from "./kinds/leontief/prices.ts";
export { economyToHomogeneousLcp, economyToLcp } from "./kinds/leontief/reductions.ts";
export { allocationOf, incomesAt, isMarket, isPairingEconomy, supplyOf } from "./kinds/market/amounts.ts";
export type {
  Allocation,
  Classification,
  Economy,
  EconomyInput,
  FisherInput,
  FisherMarket,
  Market,
  MarketNames,
  MarketPoint,
  MarketSolution,
  PairingEconomy,
} from "./kinds/market/types.ts";
export { checkGameSize } from "./kinds/strategic/parse.ts";
export { gameToStrategic } from "./kinds/strategic/reductions.ts";
export type {
  StrategicGame,
  StrategicInput,
  StrategicNames,
  StrategicPoint,
  StrategicSolution,
} from "./kinds/strategic/types.ts";
export type { SolutionField } from "./layout.ts";
export { nameLists, placeName, valueAt } from "./layout.ts";
export { LIMITS } from "./limits.ts";
export type { DenseMatrix, Entry, Matrix, SparseMatrix, Vector } from "./matrix.ts";
export {
  entryAt,
  exactEntry,
  forEachInRow,
  givenForm,
  indexOfCell,
  isSparse,
  multiply,
  multiplyTransposed,
  startOfRow,
  toDense,
  zeroMatrix,
} from "./matrix.ts";
export type { OptionSpec, OptionSpecs, OptionsOf, OptionValue, OptionValues } from "./options.ts";
export { allowsValue, resolveOptions, withDefaults } from "./options.ts";
export { checkDenseShape } from "./parse/arrays.ts";
export { EntryWriter } from "./parse/entry.ts";
export type { MatrixInput, MatrixLike, SparseEntries, VectorInput } from "./parse/input.ts";
export { pointIn } from "./parse/point.ts";
export { parsePrivately, parseProblem } from "./parse/problem.ts";
export type { PlainSettings } from "./plain.ts";
export { toPlainProblem } from "./plain.ts";
export type {
  ExactSolution,
  Point,
  Problem,
  ProblemInput,
  ProblemOf,
  Solution,
  SolutionOf,
} from "./problem.ts";
export { createRandom } from "./random.ts";
export type { Rational } from "./rational.ts";
export { formatRational, gcd, rational, rationalToNumber, toRational } from "./rational.ts";
export type { Reduction } from "./reduction.ts";
export type { FlatKind as ProblemKind } from "./released-kinds.ts";
export { kindOf, kinds } from "./released-kinds.ts";
export type {
  FailureStatus,
  Pivot,
  Ray,
  Result,
  Solved,
  StallReason,
  Stats,
  Status,
  StrategyStats,
  Unsolved,
} from "./result.ts";
export type {
  Candidate,
  Failure,
  Feature,
  Outcome,
  Plan,
  PlanContext,
  Proposal,
  Run,
  RunContext,
  Solver,
  Step,
  Takes,
} from "./solver.ts";
export { stalled } from "./solver.ts";
export { backwardInduction } from "./solving/backward-induction.ts";
export { BUDGET_OPTION, defaultBudget, settleForFallback } from "./solving/fallback.ts";
export { Meter } from "./solving/meter.ts";
export { certificateNear } from "./solving/near-certificate.ts";
export type { PureStep } from "./solving/pure-equilibria.ts";
export { pureEquilibria } from "./solving/pure-equilibria.ts";
export type { Scheduled } from "./solving/schedule.ts";
export { isSparseEconomy, nextTurn, planUnit, virtualTime } from "./solving/schedule.ts";
export type { Reducer } from "./solving/via.ts";
export { liftRun, via } from "./solving/via.ts";
export { densityOf, fitsDense, sampleBy, storedForm } from "./storage.ts";
export type { Tensor, TensorInput } from "./tensor.ts";
export { cellCount, indicesOf, stridesOf } from "./tensor.ts";
export type { Fractions } from "./verify/fractions.ts";
export { overCommonDenominator, toIntegers } from "./verify/fractions.ts";
export { verifyOnce } from "./verify/once.ts";
export type { Verification } from "./verify/report.ts";
export { RESIDUAL_TOLERANCE } from "./verify/report.ts";
export { verify } from "./verify/verify.ts";
