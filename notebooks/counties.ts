/** The counties of the contiguous United States, from the Census Bureau's boundaries as `us-atlas` packages them. */
import type { Arc, Id, Network } from "@kdiverse/core";
import type { Atlas, GeoJson } from "@kdiverse/core/plot";
import { feature, merge, mesh } from "topojson-client";
import us from "us-atlas/counties-10m.json" with { type: "json" };

/** A county or a state. Its outline is made of numbered stretches, which it shares with its neighbours. */
interface Area {
  id: string;
  properties: { name: string };
  arcs: unknown[];
}

/** The border between two counties. */
interface Border extends Arc {
  stretches: number[];
}

/** The first two digits of a county's code are its state's. These are Alaska, Hawaii and the territories. */
const OVERSEAS = /^(02|15|6|7)/;

const [counties, states] = [us.objects.counties, us.objects.states].map(({ geometries }) =>
  (geometries as Area[]).filter(({ id }) => !OVERSEAS.test(id))
);
const borders = findBorders();

/** The network that has a vertex for each county, and an edge of capacity 1 for each border, between two states. */
export function countyNetwork(from: string, to: string): Network {
  const [source, sink] = [from, to].map((name) =>
    counties.filter(({ id }) => id.startsWith(state(name).id)).map(({ id }) => id)
  );
  const arcs = borders.map(({ from, to }) => ({ from, to }));
  return { arcs, source, sink, undirected: true, vertices: counties.map(({ id }) => id) };
}

/** A map for the cuts of `countyNetwork(from, to)`. Without the counties' borders it takes a fifth of the bytes. */
export function countyAtlas(from: string, to: string, { everyCounty = true } = {}): Atlas<{ index: number }> {
  const between = (geometries: Area[]): GeoJson =>
    mesh(us, { type: "GeometryCollection", geometries }, (a: Area, b: Area) => a !== b);
  return {
    projection: "albers",
    land: merge(us, states),
    borders: (everyCounty ? [counties, states] : [states]).map(between),
    regions: [from, to].map((name) => ({ name, shape: feature(us, state(name)) })),
    shapeOf: ({ index }): GeoJson =>
      feature(us, { type: "MultiLineString", arcs: borders[index].stretches.map((stretch) => [stretch]) }),
  };
}

/** The name of the state that a county is in. */
export function stateOf(county: Id): string {
  return states.find(({ id }) => String(county).startsWith(id))!.properties.name;
}

/** A border by the names of its two counties. */
export function borderName({ from, to }: Arc): string {
  const nameOf = (county: Id): string => counties.find(({ id }) => id === county)!.properties.name;
  return [from, to].map((county) => `${nameOf(county)}, ${stateOf(county)}`).join(" – ");
}

function state(name: string): Area {
  const found = states.find(({ properties }) => properties.name === name);
  if (found) return found;
  throw new Error(
    `There is no state "${name}" here. Try one of ${states.map(({ properties }) => properties.name).sort().join(", ")}`,
  );
}

function findBorders(): Border[] {
  const owner = new Map<number, string>();
  const byPair = new Map<string, Border>();
  for (const { id, arcs } of counties) {
    for (const signed of arcs.flat(2) as number[]) {
      const stretch = signed < 0 ? ~signed : signed;
      const other = owner.get(stretch) ?? id;
      const pair = `${other} ${id}`;
      owner.set(stretch, id);
      if (other === id) continue;
      if (!byPair.has(pair)) byPair.set(pair, { from: other, to: id, stretches: [] });
      byPair.get(pair)!.stretches.push(stretch);
    }
  }
  return [...byPair.values()];
}
