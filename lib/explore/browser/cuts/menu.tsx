/** What can be done with a road or a place. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { grouped } from "../../../base/grouped.ts";
import type { Id } from "../../../graph/ids.ts";
import type { CutElement, CutsData, CutsRequest } from "../../questions/cuts.ts";
import { RuleButton } from "../alternatives/controls.tsx";
import type { Board } from "../alternatives/rows.ts";
import { Button } from "../shell/fields.tsx";
import { figure } from "../shell/words.ts";
import type { Feature, Road, RoadMap } from "./road_map.ts";

export type TerminalRole = "source" | "sink";

export interface MenuProps {
  data: CutsData;
  map: RoadMap;
  board: Board<CutElement>;
  request: CutsRequest;
  /** Makes these the terminals of a role. */
  setTerminals(role: TerminalRole, ids: Id[]): void;
}

type Open<F> = MenuProps & { feature: F; onClose(): void };

/** It takes the focus while it is open, and then gives it back. */
export function Menu(props: Open<Feature>): JSX.Element {
  const { map, feature, onClose } = props;
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    menu.current!.querySelector("button")!.focus({ preventScroll: true });
    menu.current!.scrollIntoView({ block: "nearest" });
    return () => opener?.focus({ preventScroll: true });
  }, [feature]);
  const name = map.featureName(feature);
  return (
    <div
      ref={menu}
      class="menu"
      role="dialog"
      aria-label={name}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <h2>{name}</h2>
      {typeof feature === "number"
        ? <PlaceActions {...props} feature={feature} />
        : <RoadActions {...props} feature={feature} />}
      <Button class="bare close" aria-label="Close" onClick={onClose}>×</Button>
    </div>
  );
}

/** A cut holds a road in one direction only, so a road is forbidden as a whole, and required in one direction. */
function RoadActions({ map, board, feature: road, onClose }: Open<Road>): JSX.Element {
  const directions = map.isDirected ? grouped(road.arcs, ({ from }) => String(from)) : [road.arcs];
  const shared = { board, onDone: onClose };
  return (
    <>
      <p>
        <span class="muted">Never cut it</span>
        <RuleButton {...shared} rule="forbid" elements={road.arcs} text="Forbid" />
      </p>
      {directions.map((arcs) => (
        <p key={arcs[0].index}>
          <span class="muted">
            Always cut {map.plainName(arcs[0])}
            <br />
            capacity {arcs.map(({ capacity }) => figure(capacity)).join(" + ")}
          </span>
          <RuleButton
            {...shared}
            rule="require"
            elements={arcs.some(({ capacity }) => capacity > 0) ? arcs.filter(({ capacity }) => capacity > 0) : arcs}
            text="Require"
            about={map.plainName(arcs[0])}
          />
        </p>
      ))}
    </>
  );
}

function PlaceActions({ data, map, board, request, setTerminals, feature, onClose }: Open<number>): JSX.Element {
  const id = map.idOf(feature);
  function actionsFor(role: TerminalRole): JSX.Element {
    const others = request[role].filter((other) => other !== id);
    const isMember = others.length < request[role].length;
    function choose(ids: Id[]): void {
      setTerminals(role, ids);
      onClose();
    }
    return (
      <p>
        <Button class={role} onClick={() => choose([id])}>Make it the {role}</Button>
        {isMember && <Button aria-label={`Remove from the ${role}s`} onClick={() => choose(others)}>Remove</Button>}
        {!isMember && others.length > 0 && (
          <Button
            aria-label={`Add to the ${role}s`}
            onClick={() => choose([...others, id])}
          >
            Add
          </Button>
        )}
      </p>
    );
  }
  return (
    <>
      {data.vertexCosts && (
        <p>
          <span class="muted">cost {figure(data.vertexCosts.get(String(id)) ?? 1)}</span>
          <RuleButton board={board} rule="forbid" elements={[id]} text="Forbid" onDone={onClose} />
          <RuleButton board={board} rule="require" elements={[id]} text="Require" onDone={onClose} />
        </p>
      )}
      {actionsFor("source")}
      {actionsFor("sink")}
    </>
  );
}
