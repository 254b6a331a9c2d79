import { type AnyMarket, type ById, entriesOf } from "../problems/matchings/market.ts";

const TABLES = ["left", "right", "capacities", "leftCapacities", "students", "projects", "lecturers"];

/** A checked market as a page holds it: every table is a Map, in which any name is safe, and nothing else is kept. */
export function plainMarket<M extends AnyMarket>(market: M): M {
  const tables: [string, ById<unknown>][] = Object.entries(market).filter(([name, table]) =>
    TABLES.includes(name) && table
  );
  const plainTable = (name: string, table: ById<unknown>) =>
    new Map(entriesOf(name, table).map(([id, entry]) => [id, plainEntry(entry)]));
  return Object.fromEntries(tables.map(([name, table]) => [name, plainTable(name, table)])) as unknown as M;
}

/** A project or a lecturer may carry the user's own fields, which are not for those whom the page is sent to. */
function plainEntry(entry: unknown): unknown {
  if (typeof entry !== "object" || Array.isArray(entry)) return entry;
  return Object.fromEntries(
    Object.entries(entry!).filter(([name]) => ["lecturer", "capacity", "prefers"].includes(name)),
  );
}
