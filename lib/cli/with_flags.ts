import { type Flag, FLAGS, spell } from "../ask/flags.ts";

/** Words that the library's messages put in backticks, and that are no flag of the same name. */
const NOT_FLAGS = new Map([
  ["right", "second file"],
  ["sheet", "FILE.xlsx#SHEET"],
  ['format: "scores"', "--scores"],
  ['format: "ranks"', "--ranks"],
  ["undirected: false", "--directed"],
]);

/** Respells the options in a library's message as flags: `unit: true` becomes --unit. */
export function withFlags(message: string): string {
  return message.replace(/`((\w+)(?:: ([^`]+))?)`/g, (match, code: string, option: string, value = "true") => {
    const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (!FLAGS.has(name) || NOT_FLAGS.has(code)) return NOT_FLAGS.get(code) ?? match;
    if (value === "true") return spell(name);
    return asTyped(value, FLAGS.get(name)!).map((word) => `${spell(name)} ${word}`).join(" ");
  });
}

/** A value in code as the values of a flag: [75, 1, 40] is 75x1x40, and a plain word needs no quotes. */
function asTyped(code: string, { reads }: Flag): string[] {
  const [, items] = /^\[(.*)\]$/.exec(code) ?? [];
  if (items !== undefined && reads === "sizes") return [items.replace(/, */g, "x")];
  const values = items?.split(/(?<="), *(?=")/) ?? [code];
  const words = values.map((value) => value.replace(/^"([\w.=-]+)"$/, "$1"));
  return reads === "list" && !values.some((value) => value.includes(",")) ? [words.join(",")] : words;
}
