/** Which question a request asks, which fields each question takes, and their defaults. */

import { checkArray, checkBoolean, checkKeys, checkObject } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { MOST_CURVE_POINTS } from "../base/limits.ts";
import { numeral } from "../alternatives/verdict.ts";
import type { Question, Sentence } from "./answer.ts";
import { checkAlternatives, checkKind } from "./command_line.ts";
import { flagName, FLAGS, kindsWith, spell } from "./flags.ts";
import { fieldsOf, hasBudget, type InputKind, type Request } from "./request.ts";

type Field = keyof Request;
type Measure = NonNullable<Request["measure"]>;

/** A question, and the request with its defaults for that question. */
export interface Plan {
  question: Question;
  request: Request & { k: number };
  /** Says why, where the question does not follow from a budget, a price or the lists. */
  notes: Sentence[];
}

/** These say what the input is, or have no flag. Every question takes them. */
const COMMON: Field[] = ["k", "source", "sink", "cutVertices", "ties", "without", "ruleOut", "titles", "unique"];
const CONDITIONS: Field[] = ["require", "forbid", "forbidBoth", "worstRank"];
const SEARCH: Field[] = ["within", "keepBest", "effort", "seed", "given", "measure", ...CONDITIONS];

/** The first of a question's measures is its default. */
const QUESTIONS: Record<Question, { measures: Measure[]; fields: Field[] }> = {
  diverse: {
    measures: ["sum", "cov", "abs"],
    fields: ["measure", "method", "count", "curve", "goal", "compareBy", ...CONDITIONS],
  },
  alternatives: { measures: ["closest", "sum"], fields: ["slack", "margins", "curve", "goal", "compareBy", ...SEARCH] },
  tradeOff: { measures: ["sum"], fields: ["price", "measure", "given", "goal", "compareBy", ...CONDITIONS] },
  alternativesWithTies: { measures: ["sum"], fields: ["fewerPlaced", "like", "start", ...SEARCH] },
  blockingPairs: { measures: [], fields: ["check"] },
};

const FIELDS = [...new Set([...COMMON, ...Object.values(QUESTIONS).flatMap(({ fields }) => fields)])];
const LISTS = "require forbid forbidBoth given source sink like check start without ruleOut titles".split(" ");

/** A field, perhaps with its value, and the question that it asks. The first that a request has decides. */
const CAUSES: [Question, Field, string?][] = [
  ["blockingPairs", "check"],
  ["alternativesWithTies", "ties", "best"],
  ["alternativesWithTies", "like"],
  ["alternativesWithTies", "fewerPlaced"],
  ["alternativesWithTies", "start"],
  ["tradeOff", "price"],
  ["alternatives", "within"],
  ["alternatives", "slack"],
  ["alternatives", "margins"],
  ["alternatives", "given"],
  ["alternatives", "keepBest"],
  ["alternatives", "effort"],
  ["alternatives", "measure", "closest"],
];

/** The fields of a request that a question takes, for one kind of input. */
export function fieldsFor(kind: InputKind, question: Question): (keyof Request)[] {
  const fits = (name: string): boolean => !FLAGS.has(name) || kindsWith(name).includes(kind);
  return [...COMMON, ...QUESTIONS[question].fields].filter((field) => fits(flagName(field)));
}

/** The measures that a question takes, with its default first. */
export function measuresFor(kind: InputKind, question: Question): Measure[] {
  return QUESTIONS[question].measures.filter((measure) => measure !== "abs" || kind === "matchings");
}

/** Refuses what is no request for this kind of input. The library's questions check the numbers. */
export function checkRequest(kind: InputKind, request: Request): void {
  const failure = "Cannot read the request";
  checkObject(failure, "it", request);
  checkKeys(failure, "field", request, FIELDS);
  for (const field of fieldsOf(request)) {
    if (LISTS.includes(field)) checkArray(failure, field, request[field]);
    const name = flagName(field);
    if (!FLAGS.has(name)) continue;
    if (FLAGS.get(name)!.asks === "switch") checkBoolean(failure, field, request[field]);
    checkKind(name, kind);
    checkAlternatives(name, request[field]);
  }
  const { within, slack, measure, k = 1, curve, cutVertices, forbidBoth } = request;
  if (within !== undefined && slack !== undefined) throw clash("slack", "with --within");
  if (cutVertices && forbidBoth?.length) throw clash("forbidBoth", "with --cut-vertices");
  if (measure === "abs" && kind !== "matchings") {
    throw new InputError(`Cannot use --measure abs with ${kind}: it needs ranks`, { option: "measure" });
  }
  if (curve && k > MOST_CURVE_POINTS) {
    const need = `need at most ${numeral(MOST_CURVE_POINTS)}`;
    throw new InputError(`Cannot use --curve: -k is ${numeral(k)}, ${need}`, { code: "too-large", option: "k" });
  }
}

/** The question that a request asks. Lists with ties have one of their own, unless the ties are broken first. */
export function questionOf(request: Request, hasTies: boolean): Question {
  const [asked = "diverse"] = causeOf(request) ?? [];
  return hasTies && request.ties !== "order" && asked !== "blockingPairs" ? "alternativesWithTies" : asked;
}

function causeOf(request: Request): typeof CAUSES[number] | undefined {
  const fields = fieldsOf(request);
  return CAUSES.find(([, field, value]) => value ? request[field] === value : fields.includes(field));
}

/** Chooses the question, and refuses any field that it would not use. */
export function planOf(kind: InputKind, request: Request, hasTies: boolean): Plan {
  const [asked = "diverse", field, value] = causeOf(request) ?? [];
  const question = questionOf(request, hasTies);
  const reason = field && `${spell(field)}${value ? ` ${value}` : ""}`;

  const misfit = fieldsOf(request).find((field) => !takes(question, field, request));
  if (misfit && question !== asked) {
    const fixes = [{
      options: { ties: "order" },
      when: "for an answer that holds only with ties broken in file order",
    }];
    throw new InputError(`Cannot use ${typed(misfit, request)} where lists have ties`, { code: "unsupported", fixes });
  }
  if (misfit) throw clash(misfit, reason ? `with ${reason}` : "without a budget", typed(misfit, request));
  checkComplete(request);

  const isValued = kind === "matchings" && question !== "alternativesWithTies" && seeksValue(request);
  const { k = 1, measure = QUESTIONS[question].measures[0], goal = isValued ? "both" : undefined } = request;
  const isImplied = question === "alternatives" && !hasBudget(request);
  const isGraded = kind !== "matchings" || goal !== undefined;
  const text = "With no budget, different solutions are sought among the best ones only.";
  const notes = isImplied && isGraded ? [{ text }] : [];
  const ties = request.ties === "order" && !hasTies ? undefined : request.ties;
  return { question, request: { ...request, k, measure, goal, ties }, notes };
}

function takes(question: Question, field: Field, { measure }: Request): boolean {
  const { measures, fields } = QUESTIONS[question];
  return field === "measure" ? measures.includes(measure!) : COMMON.includes(field) || fields.includes(field);
}

function seeksValue(request: Request): boolean {
  return hasBudget(request) || request.price !== undefined;
}

function checkComplete(request: Request): void {
  if (request.margins && !hasBudget(request)) {
    const fixes = [{ options: { within: 0.05 } }, { options: { slack: Infinity }, when: "for all the solutions" }];
    throw new InputError("Cannot find the margins without a budget", { option: "margins", fixes });
  }
  if (request.k === undefined && seeksValue(request) && !request.margins && !request.like) {
    throw new InputError("Cannot start: say how many solutions you want", { fixes: [{ options: { k: 3 } }] });
  }
}

function typed(field: Field, { measure }: Request): string {
  return field === "measure" ? `--measure ${measure}` : spell(field);
}

function clash(option: Field, circumstance: string, flag = spell(option)): InputError {
  return new InputError(`Cannot use ${flag} ${circumstance}: nothing would use it`, { code: "unknown-option", option });
}
