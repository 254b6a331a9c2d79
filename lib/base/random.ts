/** Returns the next integer in 0..n − 1. */
export type Random = (n: number) => number;

/** A seeded generator: a Weyl sequence, scrambled by two rounds of multiplying and shifting. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed | 0) ^ Math.floor(seed / 2 ** 32);
  return (n) => {
    state = (state + 0x9e3779b9) | 0;
    const fraction = (scramble(state) >>> 0) / 2 ** 32;
    return Math.floor(fraction * n);
  };
}

/** A bijection on 32-bit integers that sends neighbours far apart. */
export function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Puts the items in random order, in place. */
export function shuffle<T extends { length: number; [i: number]: unknown }>(items: T, random: Random): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
