/** Exact matches of headings, and the few words that every sheet may use. */

/** The headings that give a column its role. */
export interface Aliases {
  /** Whether the heading is one of them, apart from case, accents, spacing, punctuation and a unit in brackets. */
  has(heading: string): boolean;
}

/** A set of aliases. */
export function aliases(...headings: string[]): Aliases {
  const keys = new Set(headings.map(headingKey));
  return { has: (heading) => keys.has(headingKey(heading)) };
}

/** What two headings share if they match: "From_Node (id)" has the key "fromnode". */
export function headingKey(heading: string): string {
  const plain = heading.slice(0, 200).normalize("NFKD").toLowerCase();
  const withoutUnit = plain.replace(/(?<=.)(?:\([^()]*\)|\[[^[\]]*\])\s*$/, "");
  // Latin, Greek and Cyrillic accents go, with spaces and punctuation. Other scripts keep their marks.
  return withoutUnit.replace(/[\s!-/:-@[-`{-~\u0300-\u036f\u2010-\u2027]/g, "") || plain.trim();
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const NUMERAL = new RegExp(`(\\d+)(?:st|nd|rd|th)?|${ORDINALS.join("|")}`);

/**
 * The place of a heading in a numbered series: 2 for "Choice 2", "2. choice" or "Second choice", if "choice" is a stem.
 */
export function placeInSeries(heading: string, stems: Aliases): number | undefined {
  const key = headingKey(heading);
  const numeral = NUMERAL.exec(key);
  if (!numeral || !stems.has(key.replace(numeral[0], ""))) return undefined;
  return numeral[1] ? Number(numeral[1]) : ORDINALS.indexOf(numeral[0]) + 1;
}

const TOTALS = aliases("total", "totals", "grand total", "sum", "average", "mean", "summe", "gesamt", "totale", "合計");

/** Whether a cell labels a row or a column of totals. */
export function isTotal(cell: string): boolean {
  return TOTALS.has(cell);
}

const YES = new Set(["true", "t", "yes", "y", "1", "1.0", "1,0", "wahr", "vrai", "verdadero", "ja", "oui", "sí"]);
const NO = new Set(["false", "f", "no", "n", "0", "0.0", "0,0", "falsch", "faux", "falso", "nein", "non"]);

/** What a word for yes or no says. Undefined for any other text. */
export function truthOf(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  if (YES.has(word)) return true;
  return NO.has(word) ? false : undefined;
}
