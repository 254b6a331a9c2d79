import { Clock } from "../base/progress.ts";
import { InputError } from "../base/errors.ts";
import type { Id } from "../graph/ids.ts";
import { type Problem, StatedProblem } from "../space/problem.ts";
import type { DiverseOptions, DiverseResult } from "../diverse/diverse.ts";
import { CANNOT_VERIFY, verifyDiverse } from "../diverse/verify_diverse.ts";
import { openSolutions, type Solutions } from "./solutions.ts";
import type { TradeOffOptions, TradeOffResult } from "./trade_off.ts";
import { verifyTradeOff } from "./verify_trade_off.ts";

/**
 * Proves that a result of `tradeOff(problem, options)` is right: its solutions are solutions, its figures are theirs,
 * and no k solutions cost less. Returns true, or throws an `InputError` that says what is wrong. The result may have
 * been through JSON. Takes O(k(n + m)) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, tradeOff, verify } from "@kdiverse/core";
 *
 * const problem = closureProblem({ values: { a: 3, b: 1, c: -2 } });
 * const saved = JSON.stringify(tradeOff(problem, { k: 3, price: 1 }));
 * assert.ok(verify(problem, { k: 3, price: 1 }, JSON.parse(saved)));
 * ```
 */
export function verify<E>(
  problem: Problem<E>,
  options: TradeOffOptions<NoInfer<E>>,
  result: TradeOffResult<NoInfer<E>>,
): true;
/**
 * Proves that a result of `diverse(space, options)` is right: its solutions are solutions, its figures are theirs, and
 * no k solutions do better. Returns true, or throws an `InputError` that says what is wrong. The result may have been
 * through JSON. Takes time in proportion to the space and the result, and one search of the poset for every 32
 * distinct solutions that are not level sets of the potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts, verify } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const result = diverse(path, { k: 2 });
 * const [first] = result.solutions;
 * assert.ok(verify(path, { k: 2 }, result));
 * assert.throws(() => verify(path, { k: 2 }, { ...result, solutions: [first, first] }));
 * ```
 */
export function verify<E = Id>(
  solutions: Solutions<E>,
  options: DiverseOptions<NoInfer<E>>,
  result: DiverseResult<NoInfer<E>>,
): true;
export function verify<E>(
  solutions: Solutions<E>,
  options: TradeOffOptions<E> | DiverseOptions<E>,
  result: TradeOffResult<E> | DiverseResult<E>,
): true {
  if ("solutions" in Object(options) || "solutions" in Object(solutions)) {
    throw new InputError(
      `${CANNOT_VERIFY}: the result comes third, after the options that it was found with, ` +
        `as in verify(space, { k }, result)`,
      { option: "options" },
    );
  }
  if ("bound" in Object(result) && !("certificate" in result)) {
    throw new InputError(
      `${CANNOT_VERIFY}: a result of alternatives has no certificate; only diverse and tradeOff give one`,
      { code: "unsupported", option: "result" },
    );
  }
  const isTradeOff = "price" in Object(options) || "best" in Object(result);
  if (isTradeOff) {
    const problem = StatedProblem.open(solutions as Problem<E>, CANNOT_VERIFY);
    verifyTradeOff(problem, options as TradeOffOptions<E>, result as TradeOffResult<E>);
  } else {
    verifyDiverse(openSolutions(solutions, new Clock(), CANNOT_VERIFY), options, result as DiverseResult<E>);
  }
  return true;
}
