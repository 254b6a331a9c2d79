import type { Market } from "../../mod.ts";

/** One stable matching of complete lists, as a textbook has it. Returns how many are matched. */
export function textbookGaleShapley(market: Market): number {
  const { left, right } = market as Record<"left" | "right", Record<string, string[]>>;
  const rankIn: Record<string, Map<string, number>> = {};
  for (const id in right) {
    rankIn[id] = new Map();
    for (let rank = 0; rank < right[id].length; rank++) rankIn[id].set(right[id][rank], rank);
  }
  const engaged = new Map<string, string>();
  const proposals = new Map(Object.keys(left).map((id) => [id, left[id].values()]));
  for (let suitor of proposals.keys() as Iterable<string | undefined>) {
    while (suitor !== undefined) {
      const choice = proposals.get(suitor)!.next().value!;
      const holder = engaged.get(choice);
      if (holder !== undefined && rankIn[choice].get(holder)! < rankIn[choice].get(suitor)!) continue;
      engaged.set(choice, suitor);
      suitor = holder;
    }
  }
  return engaged.size;
}
