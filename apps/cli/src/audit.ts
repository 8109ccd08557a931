import {
  type Candidate,
  type Entry,
  InputError,
  type Problem,
  parseProblem,
  quote,
  rationalToNumber,
  toRational,
  verify,
} from "@equipath/model";
import { kindOf, kinds } from "@equipath/model/internal";
import { count } from "./render/text.ts";

export interface Finding {
  readonly valid: boolean;
  /** What the answer is, or why it is refused. */
  readonly message: string;
  readonly residual?: number;
}

type Fields = Record<string, unknown>;

/** Of every kind, so that the answer to another kind of problem is refused, and not called malformed. */
const POINT_FIELDS = kinds.flatMap((kind) =>
  Object.keys(kind.neutralPoint(parseProblem(Object.values(kind.samples())[0]))),
);

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Fractions, and decimals too long for a double, arrive as text. What is no number is left for `verify`. */
function toNumber(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toNumber);
  try {
    return typeof value === "string" ? rationalToNumber(toRational(value)) : value;
  } catch {
    return value;
  }
}

function numericFields(problem: Problem): string[] {
  const layout = kindOf(problem).layout(problem);
  return [...new Set(layout.map(({ field }) => field))];
}

function withNumbers(problem: Problem, answer: Fields): Fields {
  const numeric = numericFields(problem).map((field) => [field, toNumber(answer[field])]);
  return { ...answer, ...Object.fromEntries(numeric) };
}

function auditAnswer(problem: Problem, answer: Fields, strict: boolean): Finding {
  const verification = verify(problem, answer as unknown as Candidate);
  const residual = Number.isFinite(verification.residual) ? verification.residual : undefined;
  if (!verification.valid) return { valid: false, message: verification.reason, residual };
  const { solution, exact } = verification;
  const kind = kindOf(problem);
  const { noun, labels } = kind.classify(solution);
  const message = `${noun}${exact ? ", in exact arithmetic" : ""}`;
  const shortfall = kind.market?.shortfall(problem, solution);
  if (!shortfall) return { valid: true, message, residual, ...labels };
  return { valid: !strict, message: `only ${message}; ${shortfall}`, residual, ...labels };
}

function auditList(problem: Problem, equilibria: unknown[], strict: boolean): Finding {
  if (equilibria.length === 0) return { valid: false, message: "the list holds no equilibrium" };
  const numeric = numericFields(problem);
  for (const [k, exact] of equilibria.entries()) {
    // Its numbers are fractions. Whatever else it says, such as a classification, is a claim to check.
    const claims = Object.entries(isRecord(exact) ? exact : {}).filter(([name]) => !numeric.includes(name));
    const finding = auditAnswer(problem, { ...Object.fromEntries(claims), exact }, strict);
    if (!finding.valid) return { ...finding, message: `entry ${k + 1} of the list: ${finding.message}` };
  }
  const listed = count(equilibria.length, "listed solution");
  return {
    valid: true,
    message: `${listed}, in exact arithmetic; whether the list is complete is not checked`,
  };
}

function auditFailure(problem: Problem, { status, certificate }: Fields): Finding {
  const { infeasibility, noun } = kindOf(problem);
  if (status !== "infeasible" || !infeasibility || certificate === undefined) {
    return { valid: false, message: `the result holds nothing to check: its status is ${quote(status)}` };
  }
  const proof = infeasibility.checkCertificate(problem, certificate as Entry[]);
  const valid = proof !== "invalid";
  const scope = proof === "as-written" ? " as written, though a point may be within the tolerance" : "";
  return {
    valid,
    message: `the certificate ${valid ? "proves" : "does not prove"} that the ${noun(problem)[0]} has no solution${scope}`,
  };
}

/**
 * Checks a result of `solve` or `enumerate`, or a bare solution. Its status and residual count for nothing.
 * @throws InputError if it is none of these
 */
export function audit(problem: Problem, result: unknown, name: string, strict: boolean): Finding {
  if (!isRecord(result)) throw new InputError(name, `must hold a result, not ${quote(result)}`);
  const { solution, exact, equilibria } = result;
  if (Array.isArray(equilibria))
    return auditList(kindOf(problem).game?.strategicForm?.(problem) ?? problem, equilibria, strict);
  if (isRecord(solution))
    return auditAnswer(
      problem,
      { ...withNumbers(problem, solution), exact: exact ?? solution.exact },
      strict,
    );
  if (exact !== undefined || POINT_FIELDS.some((field) => field in result)) {
    return auditAnswer(problem, withNumbers(problem, result), strict);
  }
  if (result.status !== undefined) return auditFailure(problem, result);
  throw new InputError(name, 'is not a result: it has no "solution" and no "status"');
}
