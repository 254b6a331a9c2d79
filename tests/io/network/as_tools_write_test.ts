/** Tables and maps as R, pandas, QGIS, pgRouting and spreadsheets in other languages write them. */
import assert from "node:assert/strict";
import { InputError } from "../../../mod.ts";
import { seededRandom } from "../../../lib/base/random.ts";
import { type Content, readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";
import { damage } from "../damage.ts";
import { arcs, refuses, warns } from "../support.ts";

async function readsCleanly(content: Content, expected: string, options?: ReadNetworkOptions): Promise<void> {
  assert.equal(await arcs(content, options), expected, String(content));
  assert.deepEqual((await readNetwork(content, options)).warnings, [], String(content));
}

Deno.test("a program's own headings, row labels and rules are no arcs", async () => {
  const tables = [
    "0,1,2\na,b,3\nb,c,4",
    ",0,1,2\n0,a,b,3\n1,b,c,4",
    ",source,target,capacity\n3,a,b,3\n7,b,c,4",
    '"from" "to" "capacity"\n"3" "a" "b" 3\n"7" "b" "c" 4',
    "| from | to | capacity |\n|:---|---|---:|\n| a | b | 3 |\n| b | c | 4 |",
    '{"source":"a","target":"b","capacity":3}\n{"source":"b","target":"c","capacity":4}\n',
    '{"0":{"source":"a","target":"b","capacity":3},"1":{"source":"b","target":"c","capacity":4}}',
    '{"gerichtet":true,"kanten":[{"von":"a","nach":"b","cap":3},{"von":"b","nach":"c","cap":4}]}',
  ];
  for (const table of tables) await readsCleanly(table, "a>b:3 b>c:4");
  assert.equal(await arcs('"V1","V2"\n"a","b"\n"b","c"'), "a>b:1 b>c:1");
  assert.equal(await arcs("V1,V2\nV2,V3"), "V1>V2:1 V2>V3:1");
  assert.equal(await arcs("0,1,2\n1,2,3"), "0>1:2 1>2:3");
});

Deno.test("ends, capacities and one-way streets are found in other languages", async () => {
  const headers = [
    ["Skąd;Dokąd;Przepustowość;Jednokierunkowa", "tak", "nie"],
    ["Honnan;Hová;Kapacitás;Egyirányú", "igen", "nem"],
    ["Från;Till;Kapacitet;Enkelriktad", "SANT", "FALSKT"],
    ["Von;Nach;Leitungskapazität (MW);Einbahn", "WAHR", "FALSCH"],
    ["Source;Target;Capacité;Type", "Dirigé", "Non dirigé"],
    ["起点;终点;通行能力;单行", "是", "否"],
  ];
  for (const [header, yes, no] of headers) {
    await readsCleanly(`${header}\na;b;3;${yes}\nb;c;4;${no}`, "a>b:3 b>c:4 c>b:4");
  }
  await readsCleanly("FromID,ToID,ABCapacity,BACapacity\n1,2,5,6", "1>2:5 2>1:6");
  await readsCleanly("u,v,oneway,junction\n1,2,,roundabout\n2,3,,\n3,4,yes,", "1>2:1 2>3:1 3>4:1 3>2:1");
  await refuses(arcs("u,v,ONEWAY\n1,2,FT\n2,3,N"), /line 3: "ONEWAY" is "N" here, which may mean no travel/);
});

Deno.test("a column that may change the network is named, by its heading or by its content", async () => {
  const columns = {
    "reverse_cost": [1.5, -1, 2, 3],
    "unit": ["Gbps", "Mbps", "kbps", "Tbps"],
    "year": [2020, 2020, 2030, 2030],
    "gemessen": ["2020-01-01", "2020-01-01", "2021-01-01", "2021-01-01"],
    "removed_on": ["", "2020-01-01", "", ""],
    "notes": ["", "closed for repairs", "", ""],
    "saatavuus": ["50%", "100%", "70%", "60%"],
    "direction": ["xyz", "xyz", "xyz", "xyz"],
    "zzz": [0, 0, 0, 0],
  };
  for (const [name, values] of Object.entries(columns)) {
    const rows = values.map((value, i) => `${i % 2 ? "b,c" : "a,b"},3,${value}`);
    await warns(readNetwork([`from,to,capacity,${name}`, ...rows].join("\n")), new RegExp(`"${name}" was not used`));
  }
  await readsCleanly("from,to,capacity,year\na,b,3,1990\nb,c,4,2005", "a>b:3 b>c:4");
  await warns(readNetwork("from,to,läpäisy,pituus\na,b,3,9\nb,c,4,8"), /"läpäisy", "pituus" were not used/);
  await warns(readNetwork("graph [ directed 0 edge [ source 1 target 2 oneway 1 ] ]"), /"oneway" was not used/);
  await readsCleanly("graph [ directed 0 edge [ source 1 target 2 oneway 0 ] ]", "1>2:1");
  await warns(readNetwork('{"default_capacity":5,"arcs":[["a","b"]]}'), /"default_capacity" was not used/);
  await warns(readNetwork('{"nodes":[{"id":1,"demand":-3},{"id":2}],"arcs":[[1,2]]}'), /"demand" was not used/);
  await warns(readNetwork("*Vertices 3\n*Arcs :1 likes\n1 2\n*Arcs :2 hates\n2 3"), /2 relations were read as one/);
  const arrows = '<data key="d"><y:Arrows source="standard" target="standard"/></data>';
  const drawn = `<graphml><graph><edge source="a" target="b">${arrows}</edge></graph></graphml>`;
  await warns(readNetwork(drawn), /"arrows" was not used/);
});

Deno.test("a row or a name that may be no part of the network is named", async () => {
  await warns(readNetwork("from,to\n1,2\n2,3\n\nid,x\n1,7"), /line 5: "id" and "x" are in no other row/);
  await warns(readNetwork("from,to,capacity\na,b,3\nTotal,all,3"), /line 3: "Total" and "all" are in no other row/);
  await readsCleanly("a,b\n\nb,c", "a>b:1 b>c:1");
  await warns(readNetwork("from,to\n1,NULL\nNULL,3"), /line 2: "NULL" was taken for the name of a vertex/);
  await refuses(arcs("id,link,capacity\nL1,a-b,3\nL2,b-c,4"), /does not say which of .* are an arc's ends/);
  await refuses(arcs("New York 1\nb c {'capacity': 3}", { format: "adjacency-list" }), /line 2: this line has a dict/);
});

Deno.test("a matrix may have its names last, a row of units and a column of remarks", async () => {
  const options = { format: "matrix" } as const;
  await readsCleanly("b,a,\n2,0,a\n0,1,b", "a>b:2 b>a:1", options);
  await readsCleanly(",a,b\n,-,-\na,0,2\nb,1,0", "a>b:2 b>a:1", options);
  const remarks = ",a,b,Remarks\na,0,2,checked\nb,1,0,new";
  assert.equal(await arcs(remarks, options), "a>b:2 b>a:1");
  await warns(readNetwork(remarks, options), /"Remarks" was not used/);
});

Deno.test("a sheet of shapes or of coordinates is a map", async () => {
  const sheets = [
    'WKT,name,capacity\n"LINESTRING (0 0,1 1)",A,3\n"MULTILINESTRING ((1 1,2 2))",B,4',
    "x1,y1,x2,y2,capacity\n0,0,1,1,3\n1,1,2,2,4",
    "to_lat;to_lon;from_lat;from_lon;capacity\n1;1;0;0;3\n2;2;1;1;4",
  ];
  for (const sheet of sheets) {
    await readsCleanly(sheet, "(0, 0)>(1, 1):3 (1, 1)>(2, 2):4");
    assert.ok((await readNetwork(sheet)).network.undirected);
  }
  await readsCleanly("u,v,x1,y1,x2,y2\na,b,0,0,1,1", "a>b:1");
  await warns(readNetwork(`${sheets[0]}\n,C,5`), /line 4: "C 5" was skipped for holding no line/);
  await refuses(arcs(`${sheets[0]}\nPOINT (1 1),C,5`), /line 4: "POINT \(1 1\)" is not a line/);
  await refuses(arcs("a,b", { snap: 1 }), /`snap` is for GeoJSON or a sheet of lines/);
});

Deno.test("a line that ends on the side of another is pointed out, and `snap` joins them", async () => {
  const tee = "x1,y1,x2,y2\n0,0,900,0\n600,0.5,600,50\n300,40,300,0\n450,9,450,70";
  await warns(readNetwork(tee), /almost meet at \(600, 0.5\), \(300, 0\); `snap: 1`/);
  const joined = "(0, 0)>(300, 0):1 (300, 0)>(600, 0.5):1 (600, 0.5)>(900, 0):1";
  const others = "(600, 0.5)>(600, 50):1 (300, 40)>(300, 0):1 (450, 9)>(450, 70):1";
  await readsCleanly(tee, `${joined} ${others}`, { snap: 1 });
});

Deno.test("OpenStreetMap's tags count where they are packed or nested", async () => {
  for (const properties of [{ other_tags: '"lit"=>"no","oneway"=>"-1"' }, { tags: { oneway: "-1" } }]) {
    const geometry = { type: "LineString", coordinates: [[0, 0], [1, 1]] };
    await readsCleanly(JSON.stringify({ type: "Feature", properties, geometry }), "(1, 1)>(0, 0):1");
  }
});

Deno.test("the files of Cytoscape and ArcGIS that are not read are named", async () => {
  await refuses(arcs("a pp b\nb pd c"), /it is a Cytoscape SIF file/);
  await refuses(arcs('[{"CXVersion":"2.0"},{"edges":[]}]'), /it is a Cytoscape CX file/);
  await refuses(arcs('<?xml version="1.0"?><graph label="x"></graph>'), /it is an XGMML file/);
  await refuses(arcs('{"geometryType":"esriGeometryPolyline","features":[]}'), /it is an Esri JSON file/);
});

const PATH = "from,to\n1,2\n2,3\n3,4";

Deno.test("a list's vertices are not its row numbers, and a rival column is a question", async () => {
  const sources = async (sourceList: string, ignore?: string) => {
    return (await readNetwork(PATH, { sourceList, ignore })).network.source;
  };
  const lists = ['"","x"\n"1",3\n"2",4', ",0\n0,3\n1,4", ",node\n2,3\n3,4", "fid,node_id\n1,3\n2,4", "['3', '4']"];
  for (const list of [...lists, "X,Y,node\n2,1,3\n3,1,4"]) assert.deepEqual(await sources(list), [3, 4], list);
  const zones = "zone,node\n1,3\n2,4";
  await refuses(sources(zones), /could be in "zone" or in "node"; say `ignore: "zone"`/);
  assert.deepEqual(await sources(zones, "zone"), [3, 4]);
  assert.deepEqual(await sources(zones, "node"), [1, 2]);
  await warns(readNetwork(PATH, { sourceList: "alue,solmu\n1,3\n2,4" }), /"solmu" was not used/);
  await warns(readNetwork(PATH, { sourceList: "side,node\nwest,1\nwest,2\neast,4" }), /"side" was not used/);
});

Deno.test("nodes may be points, or only labels, and their own row numbers are not their ids", async () => {
  const point = (id: number) => ({ type: "Feature", id, geometry: { type: "Point", coordinates: [id, 0] } });
  const files = [
    JSON.stringify({ type: "FeatureCollection", features: [1, 2].map(point) }),
    "WKT,id\nPOINT (1 0),1\nPOINT (2 0),2",
    "Nr;Breite;Länge\n1;0;1\n2;0;2",
    "fid,solmu,x,y\n1,2,2,0\n2,1,1,0",
    "id,node,x,y\n1,2,2,0\n2,1,1,0",
  ];
  for (const nodes of files) {
    const { coordinates, warnings } = await readNetwork("1 2", { nodes });
    assert.deepEqual([coordinates.get(1), coordinates.get(2), warnings], [[1, 0], [2, 0], []], nodes);
  }
  await refuses(readNetwork("1 2", { nodes: "p,q,x,y\n1,2,2,0\n2,1,1,0" }), /could be in any of the columns "p", "q"/);
  assert.deepEqual((await readNetwork("1 2", { nodes: "Id,Label\n1,A\n2,B", source: "B" })).network.source, [2]);
});

Deno.test("damaged maps, matrices, lists and nodes are read or refused", async () => {
  const readers: [whole: string, read: (text: string) => Promise<unknown>][] = [
    ['WKT,name,oneway\n"LINESTRING (0 0,2 2)",A,yes\n"LINESTRING (1 1,1 5)",B,no', (text) => readNetwork(text)],
    ["x1,y1,x2,y2,capacity\n0,0,2,2,3\n1,1,1,5,4", (text) => readNetwork(text, { snap: 0.5 })],
    ["a,b,,note\n0,2,a,x\n1,0,b,y", (text) => readNetwork(text, { format: "matrix" })],
    ["fid,node,side\n1,3,west\n2,4,east", (sourceList) => readNetwork(PATH, { sourceList })],
    ["WKT,id,name\nPOINT (1 0),1,A\nPOINT (2 0),2,B", (nodes) => readNetwork(PATH, { nodes })],
  ];
  const random = seededRandom(1);
  for (const [whole, read] of readers) {
    for (let round = 0; round < 200; round++) {
      const text = damage(whole, random);
      await read(text).catch((error) => assert.ok(error instanceof InputError, `${error.stack}\n${text}`));
    }
  }
});

Deno.test("Cytoscape's table of edges has the ends in the names", async () => {
  const table = "SUID,capacity,interaction,name,selected\n71,2,pp,a (old) (pp) b,false\n\n75,3,feeds,b (feeds) c,false";
  assert.equal(await arcs(table), "a (old)>b:2 b>c:3");
  const { lines, warnings } = await readNetwork(table, { undirected: true });
  assert.deepEqual([lines, warnings], [[2, 4], []]);
  await refuses(arcs(`${table}\n76,1,pp,renamed,false`), /line 5: the name is "renamed"/);
});

Deno.test("a database's count of rows is no arc, and a ditto mark no vertex", async () => {
  assert.equal(await arcs(" source | target\n--------+-------\n a | b\n b | c\n(2 rows)"), "a>b:1 b>c:1");
  await refuses(arcs("from,to\na,b\n〃,c"), /line 3: "〃" looks like a ditto mark/);
});
