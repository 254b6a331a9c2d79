import type { Random } from "../../lib/base/random.ts";

const SCRAPS = [
  ...`"',;:#%~()[]{}<>/\\&-.e01 \t\n`,
  ...["-1", "1e999", "2000000000", "NaN", "null", "__proto__", "\n\n", "é", "\uD800", "total", "capacity", "choice 1"],
];

function mutate(text: string, random: Random): string {
  const at = random(text.length);
  const lines = text.split("\n");
  const line = random(lines.length);
  const scrap = SCRAPS[random(SCRAPS.length)];
  return [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + 1 + random(12)),
    () => text.slice(0, at) + scrap + text.slice(at),
    () => text.slice(0, at) + text.slice(at).replace(/[\w.]+/, scrap),
    () => lines.toSpliced(line, 1).join("\n"),
    () => lines.toSpliced(line, 0, lines[random(lines.length)]).join("\n"),
    () => lines.slice(line).join("\n"),
  ][random(7)]();
}

/** A text after a few random cuts, insertions and repeats. */
export function damage(whole: string, random: Random): string {
  let text = whole;
  for (let times = 1 + random(4); times > 0; times--) text = mutate(text, random);
  return text;
}
