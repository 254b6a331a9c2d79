/** The map, and what pointing, clicking and drawing on it do. */
// @ts-types="@types/d3-polygon"
import { polygonContains } from "d3-polygon";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Answer } from "../../../ask/answer.ts";
import type { Box, Point } from "../../../plot/drawing/geometry.ts";
import type { Board, Row } from "../alternatives/board.ts";
import { Legend, marginTone } from "../alternatives/margins.tsx";
import { Badge } from "../alternatives/table.tsx";
import { toned } from "../shell/theme.ts";
import { Floating, type PageView } from "../shell/view.tsx";
import { Viewport } from "../shell/viewport.tsx";
import { Marks, middle } from "./marks.tsx";
import { Menu, type MenuProps, type TerminalRole } from "./menu.tsx";
import { paintMap, PIXELS_FOR_DETAIL, type Scenery } from "./paint.ts";
import type { CutElement, Feature, RoadMap } from "./road_map.ts";

interface MapProps extends MenuProps {
  focus?: Box;
  /** The feature whose menu is open. */
  chosen?: Feature;
  choose(feature?: Feature): void;
  /** The terminals that a loop or a click would now set. */
  drawing?: TerminalRole;
  /** Whether a loop takes what is outside it. */
  takesOutside: boolean;
}

const PIXELS_OF_REACH = 10;

export function CutsMap(props: MapProps): JSX.Element {
  const { map, board, terminals, focus, chosen, choose, drawing, takesOutside, setTerminals } = props;
  const { answer, plan, rows, lit, point } = board;
  const [pointed, setPointed] = useState<Feature>();
  const crossings = useMemo(() => {
    const holders = new Map<Feature, Row<CutElement>[]>();
    for (const row of rows) {
      const features = new Set(row.solution.map((element) => map.featureOf(element)));
      for (const feature of features) holders.set(feature, [...holders.get(feature) ?? [], row]);
    }
    return holders;
  }, [rows]);

  const litRow = lit.length === 1 && board.session.isCurrent ? rows[lit[0]] : undefined;
  const margins = useMemo(() => marginColors(map, answer), [answer]);
  const scenery = useMemo((): Scenery => ({
    sources: terminals.source.map((id) => map.vertex(id)),
    sinks: terminals.sink.map((id) => map.vertex(id)),
    side: litRow && { color: litRow.color, holds: map.sourceSide(terminals.source, litRow.solution) },
    margins,
  }), [terminals, litRow, margins]);
  const paint = useMemo(() => paintMap.bind(null, map, scenery), [scenery]);

  /** A cut is the easiest to hit. Until vertices are drawn, roads come before them. */
  function featureAt(at: Point, { scale }: PageView): Feature | undefined {
    const reach = PIXELS_OF_REACH / scale;
    if (drawing || plan.request.cutVertices) return map.nearest(map.places.keys(), at, 2 * reach);
    const areDrawn = map.usualLength * scale >= PIXELS_FOR_DETAIL;
    return map.nearest(areDrawn ? map.places.keys() : [], at, 0.8 * reach) ??
      map.nearest(crossings.keys(), at, 0.7 * reach) ??
      map.nearest(map.places.keys(), at, 0.2 * reach) ??
      map.nearest(map.roads, at, reach);
  }

  function onPoint(at: Point | undefined, view: PageView): void {
    const feature = at && featureAt(at, view);
    setPointed(feature);
    point((crossings.get(feature!) ?? []).map(({ index }) => index));
  }

  function onPick(at: Point, view: PageView): void {
    const feature = featureAt(at, view);
    if (!drawing) choose(feature);
    else if (typeof feature === "number") setTerminals(drawing, [map.idOf(feature)]);
  }

  function onLoop(loop: Point[]): void {
    const isInside = (v: number): boolean => polygonContains(loop as [number, number][], [...map.places[v]]);
    const taken = [...map.places.keys()].filter((v) => isInside(v) !== takesOutside);
    if (taken.length > 0) setTerminals(drawing!, taken.map((v) => map.idOf(v)));
  }

  function popover(view: PageView): JSX.Element | undefined {
    const feature = chosen ?? pointed;
    if (feature === undefined) return undefined;
    return (
      <Floating at={view.toScreen(middle(map.pointsOf(feature), 0.5))} within={view}>
        {chosen !== undefined
          ? <Menu {...props} feature={chosen} onClose={() => choose(undefined)} />
          : (
            <p class="tip" role="status">
              {map.featureName(feature)} {crossings.get(feature)?.map((row) => <Badge key={row.index} row={row} />)}
            </p>
          )}
      </Floating>
    );
  }

  return (
    <Viewport
      label="Map"
      whole={map.whole}
      focus={focus}
      paint={paint}
      overlay={(view) => <Marks {...{ map, view, board, scenery, crossings }} pointed={chosen ?? pointed} />}
      popover={popover}
      onPoint={onPoint}
      onPick={onPick}
      onLoop={drawing && onLoop}
    />
  );
}

/** A two-way road takes the colour of the direction that comes first among the firm and then the smallest margins. */
function marginColors(map: RoadMap, answer?: Answer): Map<Feature, string> {
  const { firm = [], open = [], undecided = [] } = answer?.margins ?? {};
  const elements = [...firm, ...open.map(({ element }) => element), ...undecided].reverse() as CutElement[];
  return new Map(elements.map((element) => [map.featureOf(element), marginTone(answer, element)!]));
}

export function MapLegend({ board: { answer, rows, lit } }: { board: Board<CutElement> }): JSX.Element {
  const bar = (color: string): JSX.Element => <i key={color} class="swatch thin" style={toned(color)} />;
  const some = rows.slice(0, 3).map(({ color }) => bar(color));
  const marks = rows.length > 1 && <>{some} in some; {bar("--ink")} in all {rows.length} shown</>;
  const side = lit.length === 1 && <>{bar(rows[lit[0]].color)} still reached from the source</>;
  return <Legend answer={answer}>{side || marks}</Legend>;
}
