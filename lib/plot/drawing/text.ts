/** Sets type without a browser: widths are estimated from the proportions of Helvetica. */
import { escapeMarkup } from "../../base/text.ts";
import { INK } from "./colors.ts";

export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;

const USUAL_WIDTH = 0.56;
const WIDTHS: [characters: RegExp, ems: number][] = [
  [/\p{Mark}/u, 0],
  [/[ijl.,:;!|' ftI]/, 0.28],
  [/[r()[\]{}\-"]/, 0.34],
  [/[mwMW%@]/, 0.9],
  [/\p{Lu}/u, 0.7],
  [/[←-⋿…—\u2e80-\u{10ffff}]/u, 1],
];

/** About how many pixels wide the text is. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    const [, width = USUAL_WIDTH] = WIDTHS.find(([characters]) => characters.test(character)) ?? [];
    ems += width;
  }
  return ems * size;
}

/** The width of the widest of the texts. */
export function widest(texts: readonly string[], size = FONT_SIZE): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** Breaks text into lines of at most `width` pixels, between words where it can. */
export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  const longest = Math.max(1, Math.floor(width / size));
  const piecesOf = (word: string): string[] =>
    textWidth(word, size) <= width ? [word] : word.match(new RegExp(`.{1,${longest}}`, "gu"))!;
  for (const word of text.match(/\S+/g)?.flatMap(piecesOf) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A number for a label: grouped, with a true minus sign, and unless it is whole, to six digits or two decimals. */
export function numeral(value: number): string {
  const isHuge = Math.abs(value) >= 1e12 && Number.isFinite(value);
  const digits = Math.abs(value) >= 10_000 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 6 };
  const text = isHuge ? value.toExponential(2) : (value + 0).toLocaleString("en-US", digits); // −0 + 0 is 0.
  return text.replace("-", "−");
}

/** One line of SVG text, centred on the height `y`. */
export function textAt(
  x: number,
  y: number,
  text: string,
  { size = FONT_SIZE, color = INK, bold = false } = {},
): string {
  const style = `font-size="${size}" fill="${color}"${bold ? ' font-weight="bold"' : ""}`;
  return `<text x="${x}" y="${y}" dy="0.35em" ${style}>${escapeMarkup(text)}</text>`;
}
