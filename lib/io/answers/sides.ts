import type { Id } from "../../graph/ids.ts";
import { type ById, entriesOf, type TiedMarket } from "../../problems/matchings/market.ts";

type List = readonly (Id | readonly Id[])[];

/** Two sides with lists, or students with projects. */
export type AnyMarket = TiedMarket | { students: ById<List>; projects: ById<{ capacity?: number }> };

/** What a table needs of any kind of market: the left side's lists, and the right side's seats. */
export function sidesOf(market: AnyMarket): { lists: [Id, List][]; seats: [Id, number][] } {
  if ("students" in market) {
    return {
      lists: entriesOf("students", market.students),
      seats: entriesOf("projects", market.projects).map(([id, { capacity = 1 }]) => [id, capacity]),
    };
  }
  const capacities = new Map(entriesOf("capacities", market.capacities ?? {}).map(([id, n]) => [String(id), n]));
  return {
    lists: entriesOf("left", market.left),
    seats: entriesOf("right", market.right).map(([id]) => [id, capacities.get(String(id)) ?? 1]),
  };
}
