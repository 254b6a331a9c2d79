/** Makes vertices and arcs of a draft's rows, by the names of their ends or by the places where their lines meet. */

import { counted } from "../../base/text.ts";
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
  ends?: readonly Column[];
  /** The columns of the ends and the shapes, which are no attributes. */
  consumed: Column[];
}

export async function joinRows(draft: Draft, reading: Reading): Promise<JoinedRows> {
  const { arcs: table, points } = draft;
  const { origin } = table;
  const { exactNames, nodes } = reading.options;
  const isSnapped = reading.options.snap !== undefined;
  const { shapes, columns = [] } = draft.shapes ? { shapes: draft.shapes } : findShapes(table);
  const ends = findEnds(draft, shapes, reading.options);
  if (ends && isSnapped) throw origin.needless("snap", "only lines that do not name their ends can be snapped");
  const junctions = shapes && await import("./junctions.ts");
  const snap = junctions?.readSnap(shapes!.flat(), origin, reading);
  const joined = ends ? joinByNames(ends, shapes) : junctions!.joinByPlaces(shapes!, points?.places, snap!, origin);
  const hasTypedNames = ends && draft.hasTypedNames && !exactNames;
  const ids = hasTypedNames ? mergeSpellings(joined.ids, joined.arcs, reading) : joined.ids;
  const skipped = table.size - rowCount(joined.arcs);
  if (skipped > 0) reading.notes.push(`${counted(skipped, "row")} with no line left out`);

  const vertices = listVertices(draft, ids, joined.arcs, reading);
  if (vertices.ids.size === 0 && !vertices.count) throw origin.error("it has no arcs");
  if (nodes !== undefined) await (await import("./nodes.ts")).readNodes(nodes, vertices, reading);
  placeByShapes(joined.arcs, vertices.ids.list, vertices.coordinates);
  if (points) {
    reading.ignoreIn(points.table);
    vertices.describe({ table: points.table, ids: junctions!.verticesAt(points.places, vertices.coordinates, snap!) });
  }

  const arcs = omitRows(table, joined.arcs, reading);
  if (!ends && !isSnapped) junctions!.askIfLinesNearlyMeet(arcs, origin);
  if (hasTypedNames) askIfNoName(table, ends, ids, arcs);
  return { vertices, arcs, ends, consumed: [...columns, ...ends ?? []] };
}
