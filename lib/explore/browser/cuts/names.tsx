/** The terminals on the map, and as many names as there is room for. */
import type { JSX } from "preact";
import { shorten } from "../../../base/text.ts";
import { bounds, type Box, overlap, type Point } from "../../../plot/drawing/geometry.ts";
import type { View } from "../shell/view.ts";
import { figure } from "../shell/words.ts";
import type { Scenery } from "./paint.ts";
import type { Feature, RoadMap } from "./road_map.ts";

interface NamesProps {
  map: RoadMap;
  view: View;
  scenery: Scenery;
  /** The features that some cut holds. Their places are named first. */
  cut: Feature[];
  /** Where the cuts' bars are. Only a terminal's name may cover one. */
  bars: Point[];
}

/** Names are drawn once the usual road is this many pixels long, and those of the cuts at half of that. */
const PIXELS_FOR_NAMES = 44;
const MOST_NAMES = 150;
const MOST_TERMINAL_DOTS = 12;
const LETTER_WIDTH = 6.6;
const LINE_HEIGHT = 14;
const BAR_SIZE = 14;

export function Names({ map, view, scenery, cut, bars }: NamesProps): JSX.Element {
  const taken: Box[] = [];
  const marks: JSX.Element[] = [];
  const named = new Set<number>();
  const placeOf = (v: number): Point => view.toScreen(map.places[v]);
  const isInView = ([x, y]: Point): boolean => x >= 0 && x <= view.width && y >= 0 && y <= view.height;

  /** Writes a text at the first of some points that is free. */
  function write(text: string, style: string, ...points: Point[]): void {
    const width = LETTER_WIDTH * text.length;
    const inward = (x: number): number => Math.max(width / 2 + 4, Math.min(view.width - width / 2 - 4, x));
    const boxes = points.filter(isInView).map(([x, y]): Box => ({ at: [inward(x), y], width, height: LINE_HEIGHT }));
    const free = boxes.find((box) => !taken.some((other) => overlap(box, other, 2)));
    if (!free) return;
    taken.push(free);
    marks.push(<text class={style} x={free.at[0]} y={free.at[1]}>{text}</text>);
  }

  function name(v: number, style: string, gap = LINE_HEIGHT): void {
    const [x, y] = placeOf(v);
    if (named.size >= MOST_NAMES || named.has(v) || !isInView([x, y])) return;
    named.add(v);
    write(shorten(map.featureName(v), 28), style, [x, y - gap], [x, y + gap]);
  }

  for (const [role, terminals] of [["source", scenery.sources], ["sink", scenery.sinks]] as const) {
    if (terminals.length > MOST_TERMINAL_DOTS) {
      const { at } = bounds(terminals.map((v) => map.places[v]));
      write(`${figure(terminals.length)} ${role}s`, `name ${role}`, placeOf(map.nearest(terminals, at, Infinity)!));
      continue;
    }
    for (const v of terminals) {
      const [x, y] = placeOf(v);
      marks.push(<circle class={`terminal ${role}`} cx={x} cy={y} r={terminals.length > 3 ? 3.5 : 6} />);
      name(v, `name ${role}`);
    }
  }

  const usual = map.usualLength * view.scale;
  if (usual >= PIXELS_FOR_NAMES / 2) {
    for (const at of bars) taken.push({ at, width: BAR_SIZE, height: BAR_SIZE });
    for (const feature of cut) {
      if (typeof feature === "number") name(feature, "name", 1.5 * LINE_HEIGHT);
      else for (const v of [feature.u, feature.v]) name(v, "name");
    }
  }
  if (usual >= PIXELS_FOR_NAMES) map.places.forEach((_, v) => name(v, "name"));
  return <g>{marks}</g>;
}
