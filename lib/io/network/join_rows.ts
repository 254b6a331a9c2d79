/** Makes vertices and arcs of a draft's rows, by the names of their ends or by the places where their lines meet. */

import { counted } from "../../base/text.ts";
import type { Ids } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { type Arcs, rowCount } from "./arcs.ts";
import type { Draft } from "./draft.ts";
import { askIfNoName, findEnds, joinByNames, mergeSpellings } from "./ends.ts";
import { omitRows } from "./omissions.ts";
import type { Reading } from "./reading.ts";
import { findShapes, placeByShapes } from "./shapes.ts";
import { listVertices, type Vertices } from "./vertices.ts";

/** The vertices, and an arc for each row that is in use, or for each stretch of its line. */
export interface JoinedRows {
  vertices: Vertices;
  arcs: Arcs;
  /** Undefined for a map that is joined by its places. */
  ends?: Column[];
  /** The columns of the ends and the shapes, which are no attributes. */
  consumed: Column[];
}

export async function joinRows(draft: Draft, reading: Reading): Promise<JoinedRows> {
  const table = draft.arcs;
  const { origin } = table;
  const { snap, exactNames } = reading.options;
  const drawn = draft.shapes ? { columns: [], shapes: draft.shapes } : findShapes(table);
  const shapes = drawn?.shapes;
  const ends = findEnds(draft, shapes, reading);
  const consumed = [...drawn?.columns ?? [], ...ends ?? []];
  if (!ends) {
    const { askIfLinesNearlyMeet, joinByPlaces } = await import("./junctions.ts");
    const joined = joinByPlaces(shapes!, draft.points?.places ?? [], snap ?? 0, origin);
    const { vertices, arcs } = await complete(draft, joined.ids, joined.arcs, reading);
    if (snap === undefined) askIfLinesNearlyMeet(arcs, origin);
    return { vertices, arcs, consumed };
  }
  if (snap !== undefined) throw origin.needless("snap", "only a map whose lines do not name their ends can be snapped");
  const joined = joinByNames(table, ends, shapes);
  const hasTypedNames = draft.hasTypedNames && !exactNames;
  const ids = hasTypedNames ? mergeSpellings(joined.ids, joined.arcs, reading) : joined.ids;
  const { vertices, arcs } = await complete(draft, ids, joined.arcs, reading);
  if (hasTypedNames) askIfNoName(table, ends, ids, arcs);
  return { vertices, arcs, ends, consumed };
}

/** Gives the vertices what the file and the option `nodes` say of them, and omits the rows that are out of use. */
async function complete(
  draft: Draft,
  ids: Ids,
  arcs: Arcs,
  reading: Reading,
): Promise<{ vertices: Vertices; arcs: Arcs }> {
  const { arcs: table, points } = draft;
  const { nodes, snap = 0 } = reading.options;
  const skipped = table.size - rowCount(arcs);
  if (skipped > 0) reading.notes.push(`${counted(skipped, "row")} with no arc left out`);
  const vertices = listVertices(draft, ids, arcs, reading);
  if (vertices.ids.size === 0 && !vertices.count) throw table.origin.error("it has no arcs");
  if (nodes !== undefined) {
    const { readNodes } = await import("./nodes.ts");
    await readNodes(await reading.open(nodes, "the nodes"), vertices, reading);
  }
  placeByShapes(arcs, vertices.ids.list, vertices.coordinates);
  if (points) {
    const { verticesAt } = await import("./junctions.ts");
    reading.ignoreIn(points.table);
    vertices.describe({ table: points.table, ids: verticesAt(points.places, vertices.coordinates, snap) });
  }
  return { vertices, arcs: omitRows(table, arcs, reading) };
}
