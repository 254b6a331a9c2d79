/** What can be done with a road or a place. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import { grouped } from "../../../base/grouped.ts";
import type { Id } from "../../../graph/ids.ts";
import type { Board } from "../alternatives/board.ts";
import { Margin, MarginsOffer } from "../alternatives/margins.tsx";
import { RuleButton } from "../alternatives/rules.tsx";
import { Button } from "../shell/fields.tsx";
import type { CutElement, Feature, Road, RoadMap } from "./road_map.ts";

export type TerminalRole = "source" | "sink";

export interface MenuProps {
  map: RoadMap;
  board: Board<CutElement>;
  terminals: Record<TerminalRole, Id[]>;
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
      class="tip menu stack"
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

/**
 * A street is ruled by its name, as in the command. A cut holds a stretch in one direction only, so a stretch is
 * forbidden as a whole, and required in one direction.
 */
function RoadActions({ map, board, feature: road, onClose }: Open<Road>): JSX.Element {
  const { street, arcs } = road;
  const stretches = street ? map.roads.filter((other) => other.street === street) : [road];
  const whole = { board, onDone: onClose, elements: stretches.flatMap(({ arcs }) => arcs), name: street || undefined };
  const own = { board, onDone: onClose };
  const directions = map.isDirected ? grouped(arcs, ({ from }) => String(from)) : [arcs];
  return (
    <>
      <p class="row">
        <span class="grow muted">Never cut it</span>
        <RuleButton {...whole} sense="forbid" text="Forbid" />
      </p>
      {stretches.length > 1 && (
        <>
          <p class="row">
            <span class="grow muted">Always cut it somewhere</span>
            <RuleButton {...whole} sense="require" text="Require" />
          </p>
          <p class="row">
            <span class="grow muted">Never cut this stretch</span>
            <RuleButton {...own} sense="forbid" elements={arcs} text="Forbid" about="this stretch" />
          </p>
        </>
      )}
      {directions.map((parallel) => {
        const open = parallel.filter(({ capacity }) => capacity > 0);
        const elements = open.length > 0 ? open : parallel;
        const ends = map.plainName(parallel[0]);
        return (
          <p key={parallel[0].index} class="row">
            <span class="grow muted">
              Always cut {ends}
              <br />
              capacity {parallel.map(({ capacity }) => numeral(capacity)).join(" + ")}
              <Margin board={board} element={elements[0]} />
            </span>
            <RuleButton {...own} sense="require" elements={elements} text="Require" about={ends} />
          </p>
        );
      })}
      <MarginsOffer board={board} />
    </>
  );
}

function PlaceActions({ map, board, terminals, setTerminals, feature, onClose }: Open<number>): JSX.Element {
  const id = map.idOf(feature);
  function actionsFor(role: TerminalRole): JSX.Element {
    const others = terminals[role].filter((other) => other !== id);
    const isMember = others.length < terminals[role].length;
    function choose(ids: Id[]): void {
      setTerminals(role, ids);
      onClose();
    }
    const add = (): void => choose([...others, id]);
    return (
      <p class="row">
        <Button class="grow" onClick={() => choose([id])}>Make it the {role}</Button>
        {isMember && <Button aria-label={`Remove from the ${role}s`} onClick={() => choose(others)}>Remove</Button>}
        {!isMember && others.length > 0 && <Button aria-label={`Add to the ${role}s`} onClick={add}>Add</Button>}
      </p>
    );
  }
  return (
    <>
      {board.plan.request.cutVertices && (
        <>
          <p class="row">
            <span class="grow muted">cost {numeral(map.input.vertexCosts?.get(id) ?? 1)}</span>
            <RuleButton board={board} sense="forbid" elements={[id]} text="Forbid" onDone={onClose} />
            <RuleButton board={board} sense="require" elements={[id]} text="Require" onDone={onClose} />
          </p>
          <Margin board={board} element={id} />
          <MarginsOffer board={board} />
        </>
      )}
      {actionsFor("source")}
      {actionsFor("sink")}
    </>
  );
}
