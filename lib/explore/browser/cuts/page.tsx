/** The page of cuts. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { grouped } from "../../../base/grouped.ts";
import { counted } from "../../../base/text.ts";
import { type Id, isId } from "../../../graph/ids.ts";
import { cutsToCsv } from "../../../io/answers/cut_table.ts";
import { cutsToGeoJson } from "../../../io/answers/geojson.ts";
import { bounds, type Box, type Point } from "../../../plot/drawing/geometry.ts";
import type { CutElement, CutsData, CutsRequest } from "../../questions/cuts.ts";
import { cutsRecipe } from "../../questions/recipe.ts";
import { type Answer, hastened } from "../../questions/request.ts";
import { Budget, HowMany, Measure, Rules } from "../alternatives/controls.tsx";
import { useFirst } from "../alternatives/long_list.tsx";
import { type Board, holders, type Subject, useBoard } from "../alternatives/rows.ts";
import { type Column, Table, Verdict } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Button, Search } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { useSession } from "../shell/session.ts";
import { figure, matcher } from "../shell/words.ts";
import { CutsMap, MapLegend } from "./map.tsx";
import type { Role } from "./menu.tsx";
import { type Feature, keyOf, RoadMap } from "./road_map.ts";

const MOST_FOUND = 8;

export function CutsPage({ data }: { data: CutsData }): JSX.Element {
  const { title, network, file, vertexCosts } = data;
  const map = useMemo(() => new RoadMap(data), [data]);
  const session = useSession<CutsRequest, Answer<CutElement>>(data, hastened);
  const board = useBoard(subjectOf(data, map), session);
  const { request, shown } = session;
  const [chosen, choose] = useState<Feature>();
  const [drawing, setDrawing] = useState<Role>();
  const [focus, setFocus] = useState<Box>();

  const hasAnswer = shown !== undefined;
  useEffect(() => {
    const elements = [...request.source, ...request.sink, ...board.rows.flatMap(({ solution }) => solution)];
    if (hasAnswer) setFocus(around(map, elements.flatMap((element) => map.pointsOf(map.featureOf(element)))));
  }, [hasAnswer]);

  /** What was kept is no cut between other terminals, so it is let go. */
  function setTerminals(role: Role, ids: Id[]): void {
    const taken = new Set(ids);
    const rest = (terminals: Id[]): Id[] => terminals.filter((id) => !taken.has(id));
    session.change({ source: rest(request.source), sink: rest(request.sink), [role]: ids, kept: [] });
    setDrawing(undefined);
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
      <div class="workbench">
        <div class="controls">
          <HowMany board={board} />
          <Budget board={board} />
          <Measure board={board} />
          <Terminals map={map} request={request} drawing={drawing} setDrawing={setDrawing} />
          <Rules board={board} words={{ require: "Required", forbid: "Forbidden" }} hint={hint} />
        </div>
        <div class="stage" onKeyDown={({ key }) => key === "Escape" && setDrawing(undefined)}>
          <CutsMap {...{ data, map, board, request, focus, chosen, choose, drawing, setTerminals }} />
          {drawing
            ? <p class="corner tip">Draw a loop around the {drawing}s, or click one place.</p>
            : <Finder map={map} withRoads={!vertexCosts} visit={visit} />}
          <MapLegend board={board} />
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

function subjectOf({ vertexCosts }: CutsData, map: RoadMap): Subject<CutElement> {
  const costOf = (element: CutElement) => isId(element) ? vertexCosts?.get(String(element)) ?? 1 : element.capacity;
  return {
    noun: "cut",
    elementNouns: vertexCosts ? ["place", "places"] : ["road", "roads"],
    valueName: "Total",
    sense: "min",
    comparedBy: "overlap",
    keyOf,
    describe: (element) => [map.roadName(element), map.plainName(element)].filter(Boolean).join(", "),
    valueOf: (cut) => cut.reduce((sum: number, element) => sum + costOf(element), 0),
  };
}

/** A view of some points, with a few roads around them. */
function around(map: RoadMap, points: Point[]): Box {
  const { at, width, height } = bounds(points);
  const room = (size: number, whole: number): number => Math.max(1.1 * size, Math.min(whole, 10 * map.usualLength));
  const isMostOfIt = room(width, map.whole.width) >= map.whole.width &&
    room(height, map.whole.height) >= map.whole.height;
  return isMostOfIt
    ? { ...map.whole }
    : { at, width: room(width, map.whole.width), height: room(height, map.whole.height) };
}

function Terminals(
  props: { map: RoadMap; request: CutsRequest; drawing?: Role; setDrawing(role?: Role): void },
): JSX.Element {
  const { map, request, drawing, setDrawing } = props;
  const summaryOf = (ids: Id[]): string =>
    ids.length > 2 ? counted(ids.length, "place") : ids.map((id) => map.plainName(id)).join(", ") || "not chosen";
  return (
    <section class="terminals">
      {(["source", "sink"] as const).map((role) => (
        <p key={role}>
          <b class={role}>{role === "source" ? "From" : "To"}</b>
          <span>
            {summaryOf(request[role])}
          </span>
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

function Finder(props: { map: RoadMap; withRoads: boolean; visit(feature: Feature): void }): JSX.Element {
  const { map, withRoads, visit } = props;
  const [query, setQuery] = useState("");
  const found = useMemo(() => {
    if (query.trim() === "") return [];
    const fits = matcher(query);
    const features: Feature[] = [...map.places.keys(), ...withRoads ? map.roads : []];
    const named = features.map((feature) => ({ feature, name: map.featureName(feature) }));
    return named.filter(({ name }) => fits(name)).sort((a, b) => a.name.length - b.name.length).slice(0, MOST_FOUND);
  }, [query]);
  function go(feature: Feature, finder: Element): void {
    finder.querySelector("input")!.focus();
    setQuery("");
    visit(feature);
  }
  return (
    <div
      class="corner finder"
      onKeyDown={({ key, target, currentTarget }) => {
        if (key === "Enter" && target instanceof HTMLInputElement && found.length > 0) {
          setTimeout(() => go(found[0].feature, currentTarget));
        }
      }}
    >
      <Search label={withRoads ? "Find a road or place" : "Find a place"} value={query} onChange={setQuery} />
      {found.map(({ feature, name }, i) => (
        <Button
          key={i}
          onClick={({ currentTarget }) => go(feature, currentTarget.parentElement!)}
        >
          {name}
        </Button>
      ))}
      {query.trim() !== "" && found.length === 0 && <p class="tip">Nothing has that name.</p>}
    </div>
  );
}
