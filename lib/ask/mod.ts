/**
 * One way from a question to an answer. The command and the pages both call {@link ask}, so a script that does gets the
 * same solutions, in the same order, with the same sentences and tables.
 *
 * @module
 */
export type { Answer, AnswerTo, Condition, GivenSolution, Question, Sentence, Terms } from "./answer.ts";
export { ask } from "./ask.ts";
export { nameOf, namerOf } from "./elements.ts";
export { fieldsFor } from "./plan.ts";
export { callOf, commandOf } from "./recipe.ts";
export { keyOf } from "./request.ts";
export type { AnyElement, ClosureInput, Input, MarketInput, Name, NetworkInput, Request } from "./request.ts";
export { describeMargin, gapOf, sentencesOf } from "./sentences.ts";
export { csvOf, geoJsonOf, jsonOf } from "./tables.ts";
