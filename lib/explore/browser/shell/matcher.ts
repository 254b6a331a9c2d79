/** Searching for names as people type them. */

const BASE_LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ", "AE", "OE"];
const COLLATOR = new Intl.Collator("en", { sensitivity: "base" });

/** How characters are typed on a plain keyboard. Letters join it as they are met. */
const typedAs = new Map([["→", "->"], ["–", "-"], ["’", "'"]]);

/** Collation knows that Ł is an L and Ø an O, which Unicode's decomposition does not. */
function plain(character: string): string {
  if (!typedAs.has(character)) {
    typedAs.set(character, BASE_LETTERS.find((base) => COLLATOR.compare(base, character) === 0) ?? character);
  }
  return typedAs.get(character)!;
}

/** Tells whether a name holds what was typed, whatever its case, accents and spaces. */
export function matcher(query: string): (name: string | number) => boolean {
  const fold = (text: string): string =>
    text.toUpperCase().normalize("NFD").replace(/[\p{Mark}\s]/gu, "").replace(/[^ -~]/gu, plain);
  const wanted = fold(query);
  return (name) => fold(String(name)).includes(wanted);
}
