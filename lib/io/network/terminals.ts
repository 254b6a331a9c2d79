/** The sources and sinks of a network, and the zones that only they may use. */

import { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Content, Document, FurtherFile } from "../content.ts";
import { type NameIndex, toId } from "../names.ts";
import { verticesInArea } from "./areas.ts";
import type { NetworkDraft } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { readVertexList } from "./vertex_list.ts";

/** Opens a file that came as an option. `name` is for one that has none. */
export type Opener = (file: Content | FurtherFile, name: string) => Promise<Document>;

/** The terminals that the options name, list or enclose; or else those that the file names. Each comes once. */
export async function findTerminals(
  draft: NetworkDraft,
  index: NameIndex,
  options: ReadNetworkOptions,
  open: Opener,
): Promise<{ source: Id[]; sink: Id[] }> {
  const lookup = lookupIn(draft, index);
  let hasDistrict = false;
  async function gather(role: "source" | "sink", ownTerminals: Id[]): Promise<Id[]> {
    const list = options[`${role}List`];
    const area = options[`${role}Area`];
    const isDistrict = list !== undefined || area !== undefined;
    const named = findNamed(role, [options[role] ?? (isDistrict ? [] : ownTerminals)].flat(), lookup, draft);
    const inList = list === undefined ? [] : readVertexList(await open(list, `the ${role} list`), lookup, options);
    const inArea = area === undefined ? [] : await verticesInArea(area, `the ${role} area`, draft, index.ids, open);
    const terminals = [...new Set([...named, ...inList, ...inArea])];
    if (isDistrict) draft.notes.push(counted(terminals.length, role));
    hasDistrict ||= isDistrict;
    return terminals;
  }
  const source = await gather("source", draft.sources);
  const sink = await gather("sink", draft.sinks);
  if (hasDistrict) checkApart(source, sink, options);
  return { source, sink };
}

/** Finds a vertex by id or label, and else says why not. */
export interface VertexLookup {
  find(name: Id): Id | undefined;
  whyNot(name: Id): string;
}

function lookupIn({ vertexCount = 0, origin }: NetworkDraft, index: NameIndex): VertexLookup {
  const where = `a vertex of ${origin.name}`;
  const isNumbered = (name: Id): name is number => vertexCount > 0 && typeof name === "number";
  return {
    find: (name) => isNumbered(name) && name >= 1 && name <= vertexCount ? name : index.find(name),
    whyNot: (name) => isNumbered(name) ? `is not ${where}, which has 1 to ${vertexCount}` : index.whyNot(name, where),
  };
}

function findNamed(role: string, names: Id[], lookup: VertexLookup, { labels, origin, notes }: NetworkDraft): Id[] {
  const ids = new Set(names.map((given) => {
    const name = toId(String(given));
    const point = String(given).includes(",") ? lookup.find(`(${given})`) : undefined; // A map names one "(x, y)".
    const id = point ?? lookup.find(name);
    if (id === undefined) throw new InputError(`Cannot find the ${role}: ${quote(name)} ${lookup.whyNot(name)}`);
    return id;
  }));
  const named = new Set(names.map(String));
  for (const [id, label] of named.size > 0 ? labels : []) {
    if (!named.has(label) || ids.has(id)) continue;
    origin.warn(`the ${role} ${label} was taken as an id; the vertex with that label has the id ${quote(id)}`);
  }
  // Later errors speak of ids, so the summary ties them to the labels.
  const labelled = [...ids].filter((id) => (labels.get(id) ?? String(id)) !== String(id));
  if (labelled.length > 0) notes.push(listed(labelled, (id) => `${labels.get(id)} is vertex ${quote(id)}`, 4));
  return [...ids];
}

function checkApart(source: Id[], sink: Id[], { sourceArea, sinkArea }: ReadNetworkOptions): void {
  const sources = new Set(source);
  const shared = sink.filter((id) => sources.has(id));
  if (shared.length === 0) return;
  const districts = sourceArea !== undefined && sinkArea !== undefined ? "areas" : "districts";
  throw new InputError(
    `Cannot use the source and sink ${districts}: they overlap, with ${counted(shared.length, "vertex", "vertices")} ` +
      `in both (${listed(shared, quote, 5)}); move them apart`,
  );
}

/** Drops the arcs that touch a zone other than a terminal, and returns the zones that are terminals. */
export function closeZones(draft: NetworkDraft, terminals: Id[]): Id[] {
  const { arcs, firstThroughVertex } = draft;
  if (firstThroughVertex <= 1) return [];
  const ends = new Set(terminals);
  const isOpen = (id: Id): boolean => Number(id) >= firstThroughVertex || ends.has(id);
  const closed = draft.keep((row) => isOpen(arcs[row].from) && isOpen(arcs[row].to));
  if (closed > 0) draft.notes.push(`${counted(closed, "arc")} left out, since no path may pass through a zone`);
  return terminals.filter((id) => Number(id) < firstThroughVertex);
}
