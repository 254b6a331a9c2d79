import type { PartialIdeal } from "./partial_ideal.ts";

/**
 * Yields once for each way to answer `count` questions about an ideal with no or yes, in lexicographic order, no first.
 * `answer` applies an answer and says whether it was possible. By the ideal's invariant one of the two always is, so
 * the search meets no dead end.
 */
export function* everyWay(
  ideal: PartialIdeal,
  count: number,
  answer: (question: number, yes: boolean) => boolean,
): Generator<void, void, undefined> {
  // For each question on the way to the present one: the mark before it, and how many of its answers were tried.
  const marks = new Int32Array(count + 1);
  const tried = new Uint8Array(count + 1);
  marks[0] = ideal.mark;
  let question = 0;
  while (question >= 0) {
    if (question === count) yield;
    if (question === count || tried[question] === 2) {
      tried[question] = 0;
      question--;
      continue;
    }
    ideal.undo(marks[question]);
    tried[question]++;
    if (!answer(question, tried[question] === 2)) continue;
    question++;
    marks[question] = ideal.mark;
  }
}
