/** The page of cuts. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { NetworkInput } from "../../../ask/request.ts";
import { grouped } from "../../../base/grouped.ts";
import { counted } from "../../../base/text.ts";
import { type Id, isId } from "../../../graph/ids.ts";
import { bounds, type Box, type Point } from "../../../plot/drawing/geometry.ts";
import type { AskingData } from "../../data.ts";
import { type Board, holders, keysOf, useBoard } from "../alternatives/board.ts";
import { useFirst } from "../alternatives/listing.tsx";
import { type Rule, Rules, rulesOf } from "../alternatives/rules.tsx";
import { comparison } from "../alternatives/table.tsx";
import { Workbench } from "../alternatives/workbench.tsx";
import { Button, Toggle } from "../shell/fields.tsx";
import { Finder } from "./finder.tsx";
import { CutsMap, MapLegend } from "./map.tsx";
import type { MenuProps, TerminalRole } from "./menu.tsx";
import { type CutElement, type Feature, RoadMap } from "./road_map.ts";

const ROLES = ["source", "sink"] as const;

export function CutsPage({ data }: { data: AskingData<NetworkInput> }): JSX.Element {
  const { input } = data;
  const map = useMemo(() => new RoadMap(data), [data]);
  const board = useBoard<CutElement>(data);
  const { session, answer } = board;
  const { source = input.network.source, sink = input.network.sink, cutVertices } = session.request;
  const terminals = useMemo(() => {
    const idsOf = (named: Id | readonly Id[]): Id[] => [named].flat().map((id) => map.idOf(map.vertex(id)));
    return { source: idsOf(source), sink: idsOf(sink) };
  }, [source, sink]);
  const weights = useMemo(() => weightsOf(input, cutVertices), [data]);
  const [chosen, choose] = useState<Feature>();
  const [drawing, setDrawing] = useState<TerminalRole>();
  const [takesOutside, setTakesOutside] = useState(false);
  const [focus, setFocus] = useState<Box>();

  const cutElements = board.rows.flatMap(({ solution }) => solution);
  useEffect(() => {
    if (answer) showAround([...terminals.source, ...terminals.sink, ...cutElements]);
  }, [answer !== undefined]);
  useEffect(() => addEventListener("keydown", ({ key }) => key === "Escape" && setDrawing(undefined)), []);

  function showAround(elements: CutElement[]): void {
    setFocus(around(map, elements.flatMap((element) => map.pointsOf(map.featureOf(element)))));
  }

  /** What was kept is no cut between other terminals, so it is let go. */
  function setTerminals(role: TerminalRole, ids: Id[]): void {
    const other = role === "source" ? "sink" : "source";
    const rest = [...new Set(terminals[other]).difference(new Set(ids))];
    const losesSome = rest.length < terminals[other].length;
    session.change({ [role]: ids, ...losesSome && { [other]: rest }, given: undefined, titles: undefined });
    setDrawing(undefined);
  }

  function startDrawing(role?: TerminalRole): void {
    choose(undefined);
    setDrawing(role);
    setTakesOutside(false);
  }

  function visit(feature: Feature): void {
    setFocus(around(map, map.pointsOf(feature)));
    choose(feature);
  }

  const size = `${counted(map.places.length, "place")} and ${counted(map.roads.length, "road")}.`;
  const missing = ROLES.filter((role) => terminals[role].length === 0);
  const prompt = missing.length > 0 ? `Choose a ${missing.join(" and a ")} on the map` : undefined;
  const isCounted = answer?.terms.unit[0] === answer?.terms.element[0];
  const columns = [
    isCounted && comparison(board, "Shares with", Math.max, (a, b) => keysOf(a).intersection(keysOf(b)).size),
    {
      heading: cutVertices ? "Places" : "Roads",
      isWide: true,
      cell: ({ solution }: { solution: CutElement[] }) => <CutNames {...{ map, board, visit }} cut={solution} />,
    },
  ];
  const controls = (
    <>
      <Terminals map={map} terminals={terminals} drawing={drawing} setDrawing={startDrawing} />
      {drawing && <Toggle label="Take all outside the loop" value={takesOutside} onChange={setTakesOutside} />}
      <Rules
        board={board}
        words={{ require: "Required", forbid: "Forbidden" }}
        hint={`Click a ${cutVertices ? "place" : "road"} on the map to forbid or require it.`}
        textOf={cutVertices ? undefined : (rule) => textOf(map, board, rule)}
      />
    </>
  );
  const stage = (
    <>
      <CutsMap {...{ map, board, terminals, focus, chosen, choose, drawing, takesOutside, setTerminals }} />
      {drawing
        ? <p class="corner tip">Draw a loop for the {drawing}s, or click one place.</p>
        : <Finder map={map} withRoads={!cutVertices} visit={visit} />}
      <MapLegend board={board} />
      {cutElements.length > 0 && (
        <Button class="corner low right small" onClick={() => showAround(cutElements)}>Zoom to cuts</Button>
      )}
    </>
  );
  return <Workbench subtitle={size} {...{ board, prompt, weights, controls, columns, stage }} />;
}

/** What cuts can be compared by: the capacity and any attribute of numbers, or the cost of a vertex. */
function weightsOf(
  { attributes = new Map<string, string[]>(), vertexCosts }: NetworkInput,
  cutVertices = false,
): string[] {
  if (cutVertices) return vertexCosts?.size ? ["cost"] : [];
  const amounts = [...attributes].filter(([, cells]) => cells.every((cell) => /^\d[\d.,e+-]*$/i.test(cell)));
  return ["capacity", ...amounts.map(([name]) => name)];
}

/** A name stays as it was typed. One click rules both directions of a stretch, so those share a line. */
function textOf(
  map: RoadMap,
  board: Board<CutElement>,
  { sense, name, elements }: Rule<CutElement>,
): string | undefined {
  if (isId(name)) return String(name);
  const road = map.featureOf(elements[0]);
  const alike = rulesOf(board).filter((rule) => rule.sense === sense && rule.elements[0] && !isId(rule.name));
  if (typeof road === "number" || alike.filter((rule) => map.featureOf(rule.elements[0]) === road).length < 2) return;
  return road.street ? `${road.street} (${map.endsOf(road)})` : map.endsOf(road);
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
  props: Pick<MenuProps, "map" | "terminals"> & { drawing?: TerminalRole; setDrawing(role?: TerminalRole): void },
): JSX.Element {
  const { map, terminals, drawing, setDrawing } = props;
  const summaryOf = (ids: Id[]): string =>
    ids.length > 2 ? counted(ids.length, "place") : ids.map((id) => map.plainName(id)).join(", ") || "not chosen";
  return (
    <section class="terminals stack">
      {ROLES.map((role) => (
        <p key={role} class="row">
          <b class={role}>{role === "source" ? "From" : "To"}</b>
          <span class="grow">{summaryOf(terminals[role])}</span>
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
  const sharers = (element: CutElement): number => holders(board, element).length;
  const nameOf = (element: CutElement): string =>
    (isId(element) ? "" : map.input.roadNames?.[element.index]) || map.plainName(element);
  const [groups, more] = useFirst(grouped(cut.toSorted((a, b) => sharers(a) - sharers(b)), nameOf), 5);
  if (cut.length === 0) return <span class="muted">none: nothing leads from the sources to the sinks</span>;
  return (
    <div class="row wrap">
      {groups.map((group) => (
        <Button
          key={nameOf(group[0])}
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
