/** How much text is gathered before it is written. */
const PART = 1 << 16;

/**
 * An answer as JSON, with a line for each field and each solution. It comes in parts, since the whole may be longer
 * than a string can be. A bigint keeps all its digits, and a field that is undefined is left out.
 */
export function* toJson({ solutions, ...fields }: { solutions: readonly unknown[] }): Generator<string> {
  let text = "{\n";
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) text += `  "${name}": ${typeof value === "bigint" ? value : JSON.stringify(value)},\n`;
  }
  text += '  "solutions": [';
  for (const [i, solution] of solutions.entries()) {
    text += `${i > 0 ? "," : ""}\n    ${JSON.stringify(solution)}`;
    if (text.length < PART) continue;
    yield text;
    text = "";
  }
  yield `${text}\n  ]\n}\n`;
}
