/** The page of cuts. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { grouped } from "../../../base/grouped.ts";
import { counted } from "../../../base/text.ts";
import { type Id, isId } from "../../../graph/ids.ts";
import { cutsToCsv } from "../../../io/answers/cut_table.ts";
import { cutsToGeoJson } from "../../../io/answers/geojson.ts";
import { bounds, type Box, type Point } from "../../../plot/drawing/geometry.ts";
import { type CutElement, type CutsData, type CutsRequest, fullName } from "../../questions/cuts.ts";
import { cutsRecipe } from "../../questions/recipe.ts";
import { type Answer, hastened } from "../../questions/request.ts";
import { type RuleEntry, Rules, SearchControls } from "../alternatives/controls.tsx";
import { useFirst } from "../alternatives/long_list.tsx";
import { type Board, holders, type SolutionKind, useBoard } from "../alternatives/rows.ts";
import { type Column, Table } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Verdict } from "../alternatives/verdict.tsx";
import { Button } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { useSession } from "../shell/session.ts";
import { figure } from "../shell/words.ts";
import { Finder } from "./finder.tsx";
import { CutsMap, MapLegend } from "./map.tsx";
import type { TerminalRole } from "./menu.tsx";
import { type Feature, keyOf, RoadMap } from "./road_map.ts";

export function CutsPage({ data }: { data: CutsData }): JSX.Element {
  const { title, network, file, vertexCosts } = data;
  const map = useMemo(() => new RoadMap(data), [data]);
  const session = useSession<CutsRequest, Answer<CutElement>>(data, hastened);
  const board = useBoard(kindOf(data), session);
  const { request, shown } = session;
  const [chosen, choose] = useState<Feature>();
  const [drawing, setDrawing] = useState<TerminalRole>();
  const [focus, setFocus] = useState<Box>();

  const cutElements = board.rows.flatMap(({ solution }) => solution);
  const hasAnswer = shown !== undefined;
  useEffect(() => {
    if (hasAnswer) showAround([...request.source, ...request.sink, ...cutElements]);
  }, [hasAnswer]);

  function showAround(elements: CutElement[]): void {
    setFocus(around(map, elements.flatMap((element) => map.pointsOf(map.featureOf(element)))));
  }

  /** What was kept is no cut between other terminals, so it is let go. */
  function setTerminals(role: TerminalRole, ids: Id[]): void {
    const taken = new Set(ids);
    const rest = (terminals: Id[]): Id[] => terminals.filter((id) => !taken.has(id));
    session.change({ source: rest(request.source), sink: rest(request.sink), [role]: ids, kept: [] });
    setDrawing(undefined);
  }

  function startDrawing(role?: TerminalRole): void {
    choose(undefined);
    setDrawing(role);
  }

  function visit(feature: Feature): void {
    setFocus(around(map, map.pointsOf(feature)));
    choose(feature);
  }

  const size = `${counted(network.vertices.length, "place")} and ${counted(map.roads.length, "road")}.`;
  const columns: Column<CutElement>[] = [{
    heading: vertexCosts ? "Places" : "Roads",
    isWide: true,
    cell: ({ solution }) => <CutNames map={map} board={board} cut={solution} visit={visit} />,
  }];
  const hint = `Click a ${vertexCosts ? "place" : "road"} on the map to forbid or require it.`;
  return (
    <Frame
      title={title}
      subtitle={shown ? `${size} The best cut totals ${figure(shown.answer.best)}.` : size}
      session={session}
    >
      <div class="workbench" onKeyDown={({ key }) => key === "Escape" && setDrawing(undefined)}>
        <div class="controls">
          <SearchControls board={board} />
          <Terminals map={map} request={request} drawing={drawing} setDrawing={startDrawing} />
          <Rules
            board={board}
            words={{ require: "Required", forbid: "Forbidden" }}
            hint={hint}
            entriesOf={(elements) => byRoad(data, map, elements)}
          />
        </div>
        <div class="stage">
          <CutsMap {...{ data, map, board, request, focus, chosen, choose, drawing, setTerminals }} />
          {drawing
            ? <p class="corner tip">Draw a loop around the {drawing}s, or click one place.</p>
            : <Finder map={map} withRoads={!vertexCosts} visit={visit} />}
          <MapLegend board={board} withRings={vertexCosts !== undefined} />
          {cutElements.length > 0 && (
            <Button class="corner low right" onClick={() => showAround(cutElements)}>Zoom to cuts</Button>
          )}
        </div>
      </div>
      <Verdict board={board} />
      <Table board={board} columns={columns} />
      <Takeaway
        board={board}
        recipe={() => cutsRecipe(data, shown!.request)}
        toCsv={(cuts) => cutsToCsv(cuts, file)}
        toGeoJson={file.coordinates.size > 0 ? (cuts) => cutsToGeoJson(cuts, file) : undefined}
      />
    </Frame>
  );
}

function kindOf(data: CutsData): SolutionKind<CutElement> {
  const { vertexCosts } = data;
  const costOf = (element: CutElement) => isId(element) ? vertexCosts?.get(String(element)) ?? 1 : element.capacity;
  return {
    noun: "cut",
    elementNouns: vertexCosts ? ["place", "places"] : ["road", "roads"],
    valueName: "Total",
    sense: "min",
    comparedBy: "overlap",
    keyOf,
    describe: (element) => fullName(data, element),
    valueOf: (cut) => cut.reduce((sum: number, element) => sum + costOf(element), 0),
  };
}

/** One click rules all the arcs of a road, so they are listed and lifted together. */
function byRoad(data: CutsData, map: RoadMap, ruled: CutElement[]): RuleEntry<CutElement>[] {
  return grouped(ruled, (element) => map.featureOf(element)).map((elements) => {
    const starts = new Set(elements.map((element) => String(isId(element) ? element : element.from)));
    const name = starts.size > 1 ? map.featureName(map.featureOf(elements[0])) : fullName(data, elements[0]);
    return { name, elements };
  });
}

/** A view of some points, with a few roads around them. */
function around(map: RoadMap, points: Point[]): Box {
  const { whole, usualLength } = map;
  const tight = bounds(points);
  const width = Math.max(1.1 * tight.width, Math.min(whole.width, 10 * usualLength));
  const height = Math.max(1.1 * tight.height, Math.min(whole.height, 10 * usualLength));
  // A copy is a new focus, so the view moves even if it was the focus before.
  return width >= whole.width && height >= whole.height ? { ...whole } : { at: tight.at, width, height };
}

function Terminals(
  props: { map: RoadMap; request: CutsRequest; drawing?: TerminalRole; setDrawing(role?: TerminalRole): void },
): JSX.Element {
  const { map, request, drawing, setDrawing } = props;
  const summaryOf = (ids: Id[]): string =>
    ids.length > 2 ? counted(ids.length, "place") : ids.map((id) => map.plainName(id)).join(", ") || "not chosen";
  return (
    <section class="terminals">
      {(["source", "sink"] as const).map((role) => (
        <p key={role}>
          <b class={role}>{role === "source" ? "From" : "To"}</b>
          <span>{summaryOf(request[role])}</span>
          <Button
            aria-label={`Choose the ${role}s`}
            aria-pressed={drawing === role}
            onClick={() => setDrawing(drawing === role ? undefined : role)}
          >
            Choose
          </Button>
        </p>
      ))}
    </section>
  );
}

/** A cut's roads by name, its own first and in its colour. A road that is cut in several places is named once. */
function CutNames(
  props: { map: RoadMap; board: Board<CutElement>; cut: CutElement[]; visit(feature: Feature): void },
): JSX.Element {
  const { map, board, cut, visit } = props;
  const sharers = (element: CutElement): number => holders(board, [keyOf(element)]).length;
  const nameOf = (element: CutElement): string => map.roadName(element) ?? map.plainName(element);
  const [groups, more] = useFirst(grouped(cut.toSorted((a, b) => sharers(a) - sharers(b)), nameOf), 5);
  if (cut.length === 0) return <span class="muted">none: nothing leads from the sources to the sinks</span>;
  return (
    <div class="chips">
      {groups.map((group) => (
        <Button
          key={keyOf(group[0])}
          class={sharers(group[0]) === 1 ? "chip own" : "chip"}
          onClick={() => visit(map.featureOf(group[0]))}
        >
          {nameOf(group[0])}
          {group.length > 1 && ` ×${group.length}`}
        </Button>
      ))}
      {more}
    </div>
  );
}
