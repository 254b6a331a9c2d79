import { Poset } from "../../mod.ts";
import { type Chance, upTo } from "../support/chance.ts";
import { pairsOf } from "../support/definitions.ts";

/** A poset of up to eight items, beside its order as the definition gives it. */
export function smallPoset(chance: Chance) {
  const items = upTo(chance.below(9));
  const rarity = chance.between(2, 4);
  const relations = pairsOf(chance.shuffled(items)).filter(() => chance.oneIn(rarity));
  const leq = (a: number, b: number): boolean => a === b || relations.some(([x, y]) => x === a && leq(y, b));
  return { poset: new Poset(items, relations), items, leq };
}

/** 3n relations on 0..n − 1, each to a greater number at most `reach` away. */
export function randomRelations(chance: Chance, n: number, reach: number) {
  return upTo(3 * n).map(() => {
    const lower = chance.below(n - 1);
    return [lower, chance.between(lower + 1, Math.min(n - 1, lower + reach))];
  });
}
