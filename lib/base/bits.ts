/** Sets of up to 32 things, as the bits of a word. */

export const WORD = 32;

/** How many words hold so many bits. */
export function wordsFor(bits: number): number {
  return Math.ceil(bits / WORD);
}

/** The place of the lowest bit that is set, or −1 for none. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function withoutLowestBit(word: number): number {
  return word & (word - 1);
}
