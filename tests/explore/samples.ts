/** Small seeded instances for the pages. */
import type { Arc, Market, Network } from "../../mod.ts";
import { seededRandom, shuffle } from "../../lib/base/random.ts";

/** A name that would run, or end a script, if a page took it for markup. */
export const HOSTILE = `</script><!--<img src=x onerror="document.title='broken'"> $& '`;

/** A grid of two-way streets, from its west side to its east. Vertex "x,y" stands at x and y. */
export function town(width: number, height: number): { network: Network; coordinates: Map<string, [number, number]> } {
  const random = seededRandom(7);
  const arcs: Arc[] = [];
  const coordinates = new Map<string, [number, number]>();
  function street(from: string, to: string): void {
    const capacity = 20 + random(8);
    arcs.push({ from, to, capacity }, { from: to, to: from, capacity });
  }
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      coordinates.set(`${x},${y}`, [x, y]);
      if (x > 0) street(`${x - 1},${y}`, `${x},${y}`);
      if (y > 0) street(`${x},${y - 1}`, `${x},${y}`);
    }
  }
  const side = (x: number): string[] => Array.from({ length: height }, (_, y) => `${x},${y}`);
  return { network: { arcs, source: side(0), sink: side(width - 1) }, coordinates };
}

/** Each side ranks the other in a cycle, against the other's wishes, which gives many stable matchings. */
export function cyclicMarket(size: number): Market {
  const lists = (own: string, other: string, start: number) =>
    Object.fromEntries(Array.from({ length: size }, (_, i) => [
      `${own}${i}`,
      Array.from({ length: size }, (_, j) => `${other}${(i + start + j) % size}`),
    ]));
  return { left: lists("a", "x", 0), right: lists("x", "a", 1) };
}

/** Students who rank three projects each, and projects that like all students equally. */
export function tiedMarket(students: number, projects: number) {
  const random = seededRandom(3);
  const people = Array.from({ length: students }, (_, i) => `s${i}`);
  const places = Array.from({ length: projects }, (_, i) => `p${i}`);
  return {
    left: Object.fromEntries(people.map((id) => [id, shuffle([...places], random).slice(0, 3)])),
    right: Object.fromEntries(places.map((id) => [id, [people]])),
    capacities: Object.fromEntries(places.map((id) => [id, Math.ceil(students / projects)])),
  };
}

/** The values of a section of blocks, lowest bench first, with ore around its middle. */
export function oreBody(width: number, depth: number): number[] {
  const random = seededRandom(5);
  return Array.from({ length: width * depth }, (_, block) => {
    const distance = Math.hypot(block % width - width / 2, Math.floor(block / width) - depth / 2);
    return distance < depth / 3 ? 2 + random(20) : -1 - random(3);
  });
}

export const LANES: Network = {
  arcs: "sa ab bc ct sm mn nt sf fg gh ht mb bn gn".split(" ").map(([from, to]) => ({ from, to })),
  source: "s",
  sink: "t",
};

/** The data that a page holds, read back as a browser reads it. */
export function dataIn<T>({ html }: { html: string }): T {
  const [, code] = /<script>const pageData = (.*?);<\/script>/s.exec(html)!;
  return new Function(`return ${code}`)();
}
