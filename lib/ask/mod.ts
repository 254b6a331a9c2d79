/**
 * One way from a question to an answer. The command and the pages both call {@link ask}, so a script that does gets the
 * same solutions, in the same order, with the same sentences and tables.
 *
 * @module
 */
export type * from "./answer.ts";
export type { Statement } from "../alternatives/verdict.ts";
export { ask } from "./ask.ts";
export { nameOf, namerOf } from "./elements.ts";
export { fieldsFor } from "./plan.ts";
export { callOf, commandOf } from "./recipe.ts";
export { keyOf } from "./request.ts";
export type {
  AnyElement,
  ClosureInput,
  Input,
  InputKind,
  MarketInput,
  Name,
  NetworkInput,
  Request,
  Weighted,
} from "./request.ts";
export { describeMargin, gapOf, sentencesOf } from "./sentences.ts";
export { csvOf, geoJsonOf, jsonOf } from "./tables.ts";
