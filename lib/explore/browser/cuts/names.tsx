/** The terminals on the map, and as many names as there is room for. */
import type { JSX } from "preact";
import { counted } from "../../../base/text.ts";
import { bounds, type Box, holds, type Point } from "../../../plot/drawing/geometry.ts";
import { linesOf, placeLabels } from "../../../plot/drawing/labels.ts";
import { shortLabel } from "../../../plot/drawing/names.ts";
import type { PageView } from "../shell/view.tsx";
import type { Scenery } from "./paint.ts";
import { type Feature, LONGEST_LABEL, type RoadMap } from "./road_map.ts";

interface NamesProps {
  map: RoadMap;
  view: PageView;
  scenery: Scenery;
  /** The features in view that some cut holds, each with the place of its mark. They are named first. */
  marks: Map<Feature, Point>;
}

/** Names are drawn once the usual road is this many pixels long, and those of the cuts at half of that. */
const PIXELS_FOR_NAMES = 44;
const MOST_NAMES = 150;
const MOST_TERMINAL_DOTS = 12;
const MARK_SIZE = 16;

export function Names({ map, view, scenery, marks }: NamesProps): JSX.Element {
  const placeOf = (v: number): Point => view.toScreen(map.places[v]);
  const around = (at: Point): Box => ({ at, width: MARK_SIZE, height: MARK_SIZE });
  const names = new Map<number | string, { text: string; anchor: Box; role: string }>();
  function add(key: number | string, text: string, at: Point, role = ""): void {
    if (!text || names.size >= MOST_NAMES || names.has(key) || !holds(view.box, at)) return;
    names.set(key, { text, anchor: around(at), role });
  }
  const name = (v: number, role = "", text = map.labels[v]): void => add(v, text, placeOf(v), role);

  const dots: JSX.Element[] = [];
  for (const [role, terminals] of [["source", scenery.sources], ["sink", scenery.sinks]] as const) {
    const areMany = terminals.length > MOST_TERMINAL_DOTS;
    if (areMany || terminals.some((v) => !map.labels[v])) {
      const { at } = bounds(terminals.map((v) => map.places[v]));
      name(map.nearest(terminals, at, Infinity)!, role, counted(terminals.length, role));
    }
    if (areMany) continue;
    for (const v of terminals) {
      const [x, y] = placeOf(v);
      dots.push(<circle class={`terminal ${role}`} cx={x} cy={y} r={terminals.length > 3 ? 3.5 : 6} />);
      name(v, role);
    }
  }

  const usual = map.usualLength * view.scale;
  const namesCuts = usual >= PIXELS_FOR_NAMES / 2;
  for (const [feature, at] of namesCuts ? marks : []) {
    if (typeof feature === "number") name(feature);
    else if (feature.street) add(feature.street, shortLabel(feature.street, LONGEST_LABEL), at);
    else for (const v of [feature.u, feature.v]) name(v);
  }
  if (usual >= PIXELS_FOR_NAMES) { for (const v of map.places.keys()) name(v); }
  const labels = [...names.values()];
  const terminalBoxes = labels.filter(({ role }) => role).map(({ anchor }) => anchor);
  const boxes = namesCuts ? [...terminalBoxes, ...Array.from(marks.values(), around)] : [];
  const placed = placeLabels(labels, { ...view, boxes });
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
