/**
 * An input and a request as a page holds them. Every table is a Map, in which any name is safe. Fields that the caller
 * put on an arc, a project or a lecturer are left out, since they are not meant for those whom the page is sent to.
 *
 * @module
 */
import type { Input, Request } from "../ask/request.ts";
import { readColumn } from "../base/columns.ts";
import { InputError } from "../base/errors.ts";
import { counted, withCommas } from "../base/text.ts";
import type { Network } from "../flow/network.ts";
import type { Id } from "../graph/ids.ts";
import type { Closure } from "../problems/closures/closure_problem.ts";
import { readLinks } from "../problems/closures/links.ts";
import { isSlope } from "../problems/closures/slope_requirements.ts";
import { type AnyMarket, type ById, entriesOf } from "../problems/matchings/market.ts";

const MARKET_TABLES = ["left", "right", "capacities", "leftCapacities", "students", "projects", "lecturers"];
const MEMBER_FIELDS = ["lecturer", "capacity", "prefers"];
const ELEMENT_FIELDS = ["index", "from", "to", "left", "right"];

/** Each takes about 14 bytes of the page. */
const MOST_LINKS = 8_000_000;

export function plainInput(failure: string, input: Input): Input {
  if ("market" in input) return { market: plainMarket(input.market), weights: input.weights };
  const quiet = { ...input, summary: undefined, warnings: undefined };
  if ("network" in quiet) return { ...quiet, network: plainNetwork(quiet.network) };
  return { ...quiet, closure: plainClosure(failure, quiet.closure) };
}

export function plainNetwork({ arcs, vertices, source = [], sink = [], undirected }: Network): Network {
  return { arcs: arcs.map(({ from, to, capacity }) => ({ from, to, capacity })), vertices, source, sink, undirected };
}

export function plainMarket<M extends AnyMarket>(market: M): M {
  const tables: [string, ById<unknown>][] = Object.entries(market).filter(([name, table]) =>
    MARKET_TABLES.includes(name) && table
  );
  const plainTable = (name: string, table: ById<unknown>) =>
    new Map(entriesOf(name, table).map(([id, entry]) => [id, only(MEMBER_FIELDS, entry)]));
  return Object.fromEntries(tables.map(([name, table]) => [name, plainTable(name, table)])) as unknown as M;
}

export function plainRequest(request: Request): Request {
  return Object.fromEntries(Object.entries(request).map(([field, value]) => [field, only(ELEMENT_FIELDS, value)]));
}

/** A value in which every object, at any depth of lists, has only these fields. */
function only(fields: string[], value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value) return Array.from(value as unknown[], (item) => only(fields, item));
  return Object.fromEntries(Object.entries(value).filter(([name]) => fields.includes(name)));
}

/** A slope stays a pattern, so a pit of any size has no requirements to write. */
function plainClosure(failure: string, { values, requires, bonds }: Closure): Closure {
  function columnsOf(name: "requires" | "bonds", links: unknown) {
    const { from, to, weight } = readLinks(failure, name, links);
    if (from.length > MOST_LINKS) {
      const need = `need at most ${withCommas(MOST_LINKS)}; explore a section of it`;
      throw new InputError(`${failure}: ${name} has ${counted(from.length, "row")}, ${need}`, { code: "too-large" });
    }
    const ends = { from: Array.from(from as ArrayLike<Id>), to: Array.from(to as ArrayLike<Id>) };
    return name === "bonds" ? { ...ends, weight: Array.from(weight) } : ends;
  }
  const isList = Array.isArray(values) || ArrayBuffer.isView(values) || ("toArray" in values && "get" in values);
  return {
    values: isList
      ? Array.from(readColumn(failure, "values", values) as ArrayLike<number>)
      : new Map(entriesOf("values", values as ById<number>)),
    requires: isSlope(requires) ? { ...requires } : requires && columnsOf("requires", requires),
    bonds: bonds && columnsOf("bonds", bonds) as Closure["bonds"],
  };
}
