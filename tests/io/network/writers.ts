/** Random networks, and a writer of them for every format. The writers share no code with the readers. */
import { type Random, shuffle } from "../../../lib/base/random.ts";
import type { ReadNetworkOptions } from "../../../lib/io/mod.ts";

export interface Link {
  from: number;
  to: number;
  capacity: number;
  twoWay: boolean;
}

/** A network on the vertices 1 to n, in which a path of one-way links leads from 1 to n. */
export interface Plan {
  n: number;
  links: Link[];
}

export interface Written {
  text: string;
  options?: ReadNetworkOptions;
}

export const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)];

/** No two links join the same two vertices, so that every format can hold it. */
export function randomPlan(random: Random): Plan {
  const n = 4 + random(4);
  const isMixed = random(2) === 0;
  const links: Link[] = [];
  for (let u = 1; u <= n; u++) {
    for (let v = u + 1; v <= n; v++) {
      const isOnPath = v === u + 1;
      if (!isOnPath && random(2) === 0) continue;
      const [from, to] = isOnPath || random(2) === 0 ? [u, v] : [v, u];
      links.push({ from, to, capacity: (1 + random(18)) / 2, twoWay: isMixed && !isOnPath && random(2) === 0 });
    }
  }
  return { n, links: shuffle(links, random) };
}

/** The least capacity of a cut between 1 and n, from every set of vertices. */
export function leastCut({ n, links }: Plan): number {
  let least = Infinity;
  for (let set = 1; set < 2 ** (n - 1); set += 2) {
    const holds = (v: number): boolean => (set >> (v - 1) & 1) === 1;
    const crossing = links.filter(({ from, to, twoWay }) => holds(from) !== holds(to) && (twoWay || holds(from)));
    least = Math.min(least, crossing.reduce((sum, { capacity }) => sum + capacity, 0));
  }
  return least;
}

const ENDS = [["from", "to"], ["Source", "Target"], ["u", "v"], ["von", "nach"], ["origen", "destino"], [
  "a_node",
  "b_node",
]];
const CAPACITIES = ["capacity", "Capacity", "cap", "Kapazitaet", "capacidad", "max_capacity", "capacity_vph"];
/** A heading, and its values for a one-way and a two-way link. */
const DIRECTIONS = [
  ["oneway", "True", "False"],
  ["Einbahn", "ja", "nein"],
  ["bidirectional", "0", "1"],
  ["Type", "Directed", "Undirected"],
  ["sentido", "unico", "doble"],
  ["direction", "1", "0"],
];

/** Each link's fields other than its ends, under random headings, among others and in a random order. */
function fieldsOf({ links }: Plan, random: Random): [string, string][][] {
  const capacity = pick(CAPACITIES, random);
  const [direction, oneWay, twoWay] = pick(DIRECTIONS, random);
  const byReverse = random(4) === 0;
  const extras: [string, (link: Link, i: number) => unknown][] = [
    ["link_id", (_, i) => 100 + i],
    ["name", () => pick(["High Street", "Mill Lane", "Ring"], random)],
    ["length", () => random(900)],
    ["capacity_used", () => random(5)],
    ["surveyed", () => `2024-03-0${1 + random(9)}`],
    ["in_service", () => "True"],
    ["zzz", () => random(50)],
  ];
  const columns = extras.filter(() => random(3) === 0);
  columns.push([capacity, (link) => link.capacity]);
  if (byReverse) columns.push([`${capacity}_back`, (link) => link.twoWay ? link.capacity : 0]);
  else if (links.some((link) => link.twoWay)) columns.push([direction, (link) => link.twoWay ? twoWay : oneWay]);
  shuffle(columns, random);
  return links.map((link, i) => columns.map(([name, valueOf]) => [name, String(valueOf(link, i))]));
}

/** The links as records, with their ends. */
function recordsOf(plan: Plan, random: Random): Record<string, string>[] {
  const [tail, head] = pick(ENDS, random);
  const fields = fieldsOf(plan, random);
  const order = shuffle([tail, head, ...fields[0].map(([name]) => name)], random);
  return plan.links.map(({ from, to }, i) => {
    const record = { ...Object.fromEntries(fields[i]), [tail]: `${from}`, [head]: `${to}` };
    return Object.fromEntries(order.map((name) => [name, record[name]]));
  });
}

/** For a format with no fields: a two-way link as two arcs. */
function arcsOf({ links }: Plan): Link[] {
  return links.flatMap((link) => link.twoWay ? [link, { ...link, from: link.to, to: link.from }] : link);
}

const verticesOf = ({ n }: Plan): number[] => Array.from({ length: n }, (_, i) => i + 1);
const lines = <T>(items: T[], write: (item: T, i: number) => string): string => items.map(write).join("\n");
const dict = (fields: string[][]): string => `{${fields.map(([name, value]) => `'${name}': '${value}'`).join(", ")}}`;

export const WRITERS: Record<string, (plan: Plan, random: Random) => Written> = {
  "CSV": (plan, random) => {
    const records = recordsOf(plan, random);
    const separator = pick([",", ";", "\t", "|"], random);
    return { text: lines([Object.keys(records[0]), ...records.map(Object.values)], (row) => row.join(separator)) };
  },
  "JSON records": (plan, random) => ({ text: JSON.stringify(recordsOf(plan, random), null, 1) }),
  "JSON Lines": (plan, random) => ({ text: lines(recordsOf(plan, random), (record) => JSON.stringify(record)) }),
  "node-link JSON": (plan, random) => {
    const nodes = verticesOf(plan).map((id) => ({ id }));
    return { text: JSON.stringify({ directed: true, nodes, links: recordsOf(plan, random) }, null, 1) };
  },
  "Cytoscape": (plan, random) => {
    const items = [...verticesOf(plan).map((id) => ({ id })), ...withEnds(plan, random)];
    return { text: JSON.stringify({ directed: true, elements: items.map((data) => ({ data })) }) };
  },
  "GeoJSON": (plan, random) => {
    const features = recordsOf(plan, random).map((properties, i) => {
      const coordinates = [plan.links[i].from, plan.links[i].to].map((v) => [v, v * v]);
      return { type: "Feature", properties, geometry: { type: "LineString", coordinates } };
    });
    return { text: JSON.stringify({ type: "FeatureCollection", features }) };
  },
  "NetworkX's edge list": (plan, random) => {
    const separator = pick([" ", ","], random);
    return {
      text: lines(
        fieldsOf(plan, random),
        (fields, i) => [plan.links[i].from, plan.links[i].to, dict(fields)].join(separator),
      ),
    };
  },
  "multiline adjacency list": (plan, random) => {
    const fields = fieldsOf(plan, random);
    const blocks = verticesOf(plan).flatMap((v) => {
      const heads = plan.links.flatMap(({ from, to }, i) => from === v ? `${to} ${dict(fields[i])}` : []);
      return [`${v} ${heads.length}`, ...heads];
    });
    return { text: blocks.join("\n") };
  },
  "GML": (plan, random) => {
    const pairs = (edge: object) => Object.entries(edge).map(([key, value]) => `${key} "${value}"`).join(" ");
    const nodes = lines(verticesOf(plan), (v) => `node [ id ${v} ]`);
    return {
      text: `graph [ directed 1\n${nodes}\n${lines(withEnds(plan, random), (edge) => `edge [ ${pairs(edge)} ]`)}\n]`,
    };
  },
  "GraphML": (plan, random) => {
    const edges = xmlEdges(plan, random, (name, value) => `<data key="${name}">${value}</data>`);
    return { text: `<graphml><graph edgedefault="directed">\n${edges}\n</graph></graphml>` };
  },
  "GEXF": (plan, random) => {
    const edges = xmlEdges(plan, random, (name, value) => `<attvalue for="${name}" value="${value}"/>`);
    return { text: `<gexf><graph defaultedgetype="directed"><edges>\n${edges}\n</edges></graph></gexf>` };
  },
  "Pajek": ({ n, links }) => {
    const section = (twoWay: boolean) => lines(links.filter((link) => link.twoWay === twoWay), plain);
    return {
      text: `*Vertices ${n}\n*Arcs\n${section(false)}\n*Edges\n${section(true)}`,
      options: { capacity: "weight" },
    };
  },
  "plain edge list": (plan) => ({ text: lines(arcsOf(plan), plain) }),
  "Python tuples": (plan) => ({ text: `[${arcsOf(plan).map((link) => `(${plain(link).replaceAll(" ", ", ")})`)}]` }),
  "DIMACS": (plan) => ({
    text: `p max ${plan.n} ${arcsOf(plan).length}\n${lines(arcsOf(plan), (link) => `a ${plain(link)}`)}`,
  }),
  "TNTP": (plan, random) => {
    const links = lines(arcsOf(plan), (link) => `${plain(link)} ${random(9)} ;`);
    return { text: `<NUMBER OF LINKS> ${arcsOf(plan).length}\n~ init_node term_node capacity length ;\n${links}` };
  },
  "Matrix Market": (plan) => {
    const banner = `%%MatrixMarket matrix coordinate real general\n${plan.n} ${plan.n} ${arcsOf(plan).length}`;
    return { text: `${banner}\n${lines(arcsOf(plan), plain)}`, options: { capacity: "value" } };
  },
  "matrix": (plan, random) => {
    const entry = (u: number, v: number) => arcsOf(plan).find(({ from, to }) => from === u && to === v)?.capacity ?? 0;
    const order = shuffle(verticesOf(plan), random);
    const text = `,${order}\n${lines(order, (u) => `${u},${order.map((v) => entry(u, v))}`)}`;
    return { text, options: random(5) === 0 ? {} : { format: "matrix" } };
  },
};

function plain({ from, to, capacity }: Link): string {
  return `${from} ${to} ${capacity}`;
}

function withEnds(plan: Plan, random: Random): object[] {
  return fieldsOf(plan, random).map((fields, i) => {
    return { source: plan.links[i].from, target: plan.links[i].to, ...Object.fromEntries(fields) };
  });
}

function xmlEdges(plan: Plan, random: Random, write: (name: string, value: string) => string): string {
  return lines(fieldsOf(plan, random), (fields, i) => {
    const { from, to } = plan.links[i];
    return `<edge source="${from}" target="${to}">${fields.map(([name, value]) => write(name, value)).join("")}</edge>`;
  });
}
