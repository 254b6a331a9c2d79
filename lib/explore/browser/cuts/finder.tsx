import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { Button, Search } from "../shell/fields.tsx";
import { matcher } from "../shell/matcher.ts";
import type { Feature, RoadMap } from "./road_map.ts";

interface FinderProps {
  map: RoadMap;
  withRoads: boolean;
  visit(feature: Feature): void;
}

const MOST_FOUND = 8;

/** Finds a road or a place by a part of its name. The shortest names come first, and Enter takes the first. */
export function Finder({ map, withRoads, visit }: FinderProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState("");
  const isBlank = query.trim() === "";
  const found = useMemo(() => {
    if (isBlank) return [];
    const fits = matcher(query);
    const features: Feature[] = [...map.places.keys(), ...withRoads ? map.roads : []];
    const byName = new Map<string, Feature>();
    for (const feature of features) {
      const name = map.namesOf(feature).find(fits);
      if (name !== undefined && !byName.has(name)) byName.set(name, feature);
    }
    const named = Array.from(byName, ([name, feature]) => ({ name, feature }));
    return named.sort((a, b) => a.name.length - b.name.length).slice(0, MOST_FOUND);
  }, [query]);

  /** The buttons go with the query, so the field is where the menu can give the focus back. */
  function go(feature: Feature): void {
    element.current!.querySelector("input")!.focus();
    setQuery("");
    visit(feature);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement) || found.length === 0) return;
    event.preventDefault(); // Or the same stroke would press the menu's first button.
    go(found[0].feature);
  }

  return (
    <div ref={element} class="corner finder stack" onKeyDown={onKeyDown}>
      <Search label={withRoads ? "Find a road or place" : "Find a place"} value={query} onChange={setQuery} />
      {found.map(({ feature, name }, i) => <Button key={i} onClick={() => go(feature)}>{name}</Button>)}
      {!isBlank && found.length === 0 && <p class="tip">Nothing has that name.</p>}
    </div>
  );
}
