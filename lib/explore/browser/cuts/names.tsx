/** The terminals on the map, and as many names as there is room for. */
import type { JSX } from "preact";
import { counted } from "../../../base/text.ts";
import { bounds, type Box, holds, type Point } from "../../../plot/drawing/geometry.ts";
import { linesOf, placeLabels } from "../../../plot/drawing/labels.ts";
import type { View } from "../shell/view.tsx";
import type { Scenery } from "./paint.ts";
import type { Feature, RoadMap } from "./road_map.ts";

interface NamesProps {
  map: RoadMap;
  view: View;
  scenery: Scenery;
  /** The features that some cut holds. Their places are named first. */
  cut: Feature[];
  /** Where the cuts' marks are. */
  marks: Point[];
}

/** Names are drawn once the usual road is this many pixels long, and those of the cuts at half of that. */
const PIXELS_FOR_NAMES = 44;
const MOST_NAMES = 150;
const MOST_TERMINAL_DOTS = 12;
const MARK_SIZE = 16;

export function Names({ map, view, scenery, cut, marks }: NamesProps): JSX.Element {
  const placeOf = (v: number): Point => view.toScreen(map.places[v]);
  const around = (at: Point): Box => ({ at, width: MARK_SIZE, height: MARK_SIZE });
  const names = new Map<number, { text: string; anchor: Box; role: string }>();
  function name(v: number, role = "", text = map.labels[v]): void {
    if (names.size >= MOST_NAMES || names.has(v) || !holds(view.box, placeOf(v))) return;
    names.set(v, { text, anchor: around(placeOf(v)), role });
  }

  const dots: JSX.Element[] = [];
  for (const [role, terminals] of [["source", scenery.sources], ["sink", scenery.sinks]] as const) {
    if (terminals.length > MOST_TERMINAL_DOTS) {
      const { at } = bounds(terminals.map((v) => map.places[v]));
      name(map.nearest(terminals, at, Infinity)!, role, counted(terminals.length, role));
      continue;
    }
    for (const v of terminals) {
      const [x, y] = placeOf(v);
      dots.push(<circle class={`terminal ${role}`} cx={x} cy={y} r={terminals.length > 3 ? 3.5 : 6} />);
      name(v, role);
    }
  }

  const usual = map.usualLength * view.scale;
  const namesCuts = usual >= PIXELS_FOR_NAMES / 2;
  if (namesCuts) { for (const v of cut.flatMap((end) => typeof end === "number" ? end : [end.u, end.v])) name(v); }
  if (usual >= PIXELS_FOR_NAMES) { for (const v of map.places.keys()) name(v); }
  const labels = [...names.values()];
  const terminalBoxes = labels.filter(({ role }) => role).map(({ anchor }) => anchor);
  const placed = placeLabels(labels, { ...view, boxes: namesCuts ? [...terminalBoxes, ...marks.map(around)] : [] });
  return (
    <g>
      {dots}
      {placed.flatMap((place) =>
        linesOf(place).map(({ text, at: [x, y] }, i) => (
          <text key={`${place.at} ${i}`} class={`name ${place.label.role}`} x={x} y={y}>{text}</text>
        ))
      )}
    </g>
  );
}
