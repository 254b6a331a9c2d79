import { checkObject, checkOptions, wrong } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { type RunOptions, type Watch, watchOf } from "../base/progress.ts";
import type { Answer, Finding, Found, GivenSolution } from "./answer.ts";
import { closureSubject } from "./closures.ts";
import { cutSubject } from "./cuts.ts";
import { nameOf } from "./elements.ts";
import { askBlocking, askWithTies } from "./market_questions.ts";
import { matchingSubject, RemainingMarket } from "./matchings.ts";
import { checkRequest, type Plan, planOf } from "./plan.ts";
import { askProblem } from "./questions.ts";
import { type Input, type InputKind, keyOf, kindOf, type Request } from "./request.ts";
import { sentencesOf } from "./sentences.ts";
import { restrictionOf, type Subject } from "./subject.ts";

const FAILURE = "Cannot answer the request";

/**
 * Answers a request as the command and the pages do. It chooses the question, resolves names and applies the defaults.
 * Conditions always narrow the problem, and a field that the question cannot use is an `InputError`, which names it
 * as its flag. Takes the time of that question, and with conditions one more maximum flow.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ask } from "@kdiverse/core/ask";
 * import { readNetwork } from "@kdiverse/core/io";
 *
 * const roads = "from,to,capacity,street\ns,a,20,Mill Lane\na,b,21,High Street\nb,t,22,Quay Road\n";
 * const input = await readNetwork(roads, { source: "s", sink: "t" });
 * const answer = ask(input, { k: 2, within: 0.1, forbid: ["Mill Lane"] });
 * assert.deepEqual([answer.values, answer.unrestrictedBest], [[21, 22], 20]);
 * ```
 */
export function ask(input: Input, request: Request = {}, options: RunOptions = {}): Answer {
  checkObject(FAILURE, "the input", input);
  if (["network", "market", "closure"].filter((field) => field in input).length !== 1) {
    throw wrong(FAILURE, "the input", input, "what a reader gives, or { network }, { market } or { closure }");
  }
  const kind = kindOf(input);
  checkRequest(kind, request);
  checkOptions(FAILURE, options, []);
  const watch = watchOf(options);
  try {
    const answer = answerOf(kind, input, request, watch);
    return withDisplay(answer, () => {
      const [title, ...rest] = [...sentencesOf(answer), ...answer.notes].map(({ text }) => text);
      return { title, rows: rest.map((text) => ["", text]) };
    });
  } catch (error) {
    throw error instanceof InputError ? withAdvice(error, input, request) : error;
  }
}

function answerOf(kind: InputKind, input: Input, request: Request, watch: Watch): Answer {
  if (!("market" in input)) {
    const plan = planOf(kind, request, false);
    const subject = "network" in input ? cutSubject(input, request, watch) : closureSubject(input, request);
    return assemble(kind, plan, subject, askProblem(kind, subject, plan, watch));
  }
  const market = new RemainingMarket(input, request);
  const plan = planOf(kind, request, market.roster.hasTies);
  const subject = matchingSubject(input, market, plan, watch);
  switch (plan.question) {
    case "alternativesWithTies":
      return assemble(kind, plan, subject, askWithTies(market, subject, plan.request, watch));
    case "blockingPairs":
      return assemble(kind, plan, subject, askBlocking(market, plan.request));
    default:
      return assemble(kind, plan, subject, askProblem(kind, subject, plan, watch));
  }
}

function assemble(kind: InputKind, plan: Plan, subject: Subject, found: Finding & Found): Answer {
  const { terms, conditions } = subject;
  const details = subject.detailsOf(found.solutions);
  const notes = [plan, subject, details, found].flatMap(({ notes = [] }) => notes);
  const { resolution } = found.result as { resolution?: number };
  if (resolution) {
    notes.push({ text: `Warning: to add up exactly, numbers were rounded to multiples of ${resolution}.` });
  }
  return { ...found, ...details, kind, request: plan.request, terms, conditions, given: assessGiven(subject), notes };
}

function assessGiven(subject: Subject): GivenSolution[] {
  const { require, forbid } = restrictionOf(subject.conditions);
  return subject.given.map((solution) => {
    const held = new Set(solution.map(keyOf));
    const breaks = require.some((e) => !held.has(keyOf(e))) || forbid.some((e) => held.has(keyOf(e)));
    return { solution, value: subject.valueOf(solution), breaks };
  });
}

/** Adds what the library could not know: what an earlier solution is called, and what a request can do instead. */
function withAdvice(error: InputError, input: Input, { titles, forbid = [], ruleOut = [] }: Request): InputError {
  const { code, option, index = -1, reason } = error;
  if (code === "not-a-solution" && option === "given" && titles?.[index]) {
    return error.restated(`${reason}. That is ${titles[index]}: mend it, or pick the others`);
  }
  if ("market" in input && forbid.length > 0 && (code === "infeasible" || code === "gave-up")) {
    const options = { ruleOut: [...ruleOut, ...forbid].map((name) => nameOf(input, name)) };
    const fixes = [...error.fixes ?? [], { options, when: "to take it off the lists" }];
    return error.restated(`${reason}. A forbidden pair stays on the lists, and may block`, { fixes });
  }
  return error;
}
