import assert from "node:assert/strict";
import { gunzipSync } from "node:zlib";
import { InputError, slopeRequirements, TimeLimitError } from "../../mod.ts";
import type { NetworkInput } from "../../lib/ask/mod.ts";
import { DISPLAY } from "../../lib/base/display.ts";
import { exploreClosures, exploreCuts, exploreMatchings, exploreMethod, type Page } from "../../lib/explore/mod.ts";
import type { AskingData } from "../../lib/explore/data.ts";
import { explore } from "../../lib/explore/explore.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { cyclicMarket, dataIn, HOSTILE, LANES, oreBody, tiedMarket, town } from "./samples.ts";

const PAGES: Record<string, () => Page> = {
  "cuts": () => exploreCuts(LANES),
  "cuts of vertices": () => exploreCuts(LANES, { cutVertices: true, cost: (id) => id === "a" ? 2 : 1 }),
  "a network with no terminals": () => exploreCuts({ arcs: LANES.arcs }),
  "matchings": () => exploreMatchings(cyclicMarket(4)),
  "matchings with ties": () => exploreMatchings({ market: tiedMarket(9, 4) }),
  "a section": () => exploreClosures({ values: oreBody(12, 6) }, { grid: [12, 1, 6] }),
  "an image": () => exploreClosures({ values: Float64Array.of(1, -1, 2, -1), bonds: [[0, 1, 1]] }, { grid: [2, 2] }),
  "named items": () => exploreClosures({ values: { road: -4, mine: 9, mill: 0 }, requires: [["mine", "road"]] }),
  "the method": () => exploreMethod(LANES),
};

for (const [name, make] of Object.entries(PAGES)) {
  Deno.test(`the page of ${name} is small, and a notebook gets it beside a still figure`, () => {
    const page = make();
    assert.ok(new TextEncoder().encode(page.html).length < 700_000);
    const shown = Reflect.get(page, DISPLAY)();
    const [, packed] = /^<div data-page="([^"]+)"><img src="data:image\/svg[^>]+ onload="/.exec(shown["text/html"])!;
    assert.ok(packed.length < 320_000);
    assert.equal(gunzipSync(Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))).toString(), page.html);
    assert.match(shown["image/svg+xml"], /^<svg /);
  });
}

Deno.test("a notebook gets the page even if its opening request has no answer", () => {
  const shown = Reflect.get(exploreCuts(LANES, { require: [{ index: 0 }], forbid: [{ index: 0 }] }), DISPLAY)();
  assert.match(shown["text/html"], /^<div data-page=.* alt="Alternative cuts\. Cannot /);
  assert.doesNotMatch(shown["image/svg+xml"], /NaN|Infinity/);
});

Deno.test("names and numbers reach the page as they are, and no name is markup", () => {
  const arcs = [{ from: "__proto__", to: HOSTILE, capacity: Infinity }, { from: HOSTILE, to: 1, capacity: 0.1 }];
  const page = exploreCuts({ arcs, source: "__proto__", sink: "1" }, { title: HOSTILE, forbid: [{ index: 0 }] });
  const { input, request, title } = dataIn<AskingData<NetworkInput>>(page);
  assert.deepEqual([input.network.arcs, request.forbid, title], [arcs, [{ index: 0 }], HOSTILE]);
  assert.ok(!page.html.includes("<img src=x"));
});

Deno.test("a page holds none of the user's own fields", () => {
  const arcs = LANES.arcs.map((arc) => ({ ...arc, note: "confidential" }));
  assert.ok(!exploreCuts({ ...LANES, arcs }, { forbid: [arcs[0]] }).html.includes("confidential"));
  const market = {
    students: { ann: ["p"] },
    projects: { p: { lecturer: "l", capacity: 1, note: "confidential" } },
    lecturers: { l: { capacity: 1, prefers: ["ann"] } },
    marks: "confidential",
  };
  const page = exploreMatchings(market);
  assert.ok(!page.html.includes("confidential"));
});

Deno.test("a pit's page holds the slope's pattern, and none of its requirements", () => {
  const size = [40, 40, 10];
  const requires = slopeRequirements({ size, slope: 45 });
  const { input } = dataIn<AskingData>(exploreClosures({ values: oreBody(1600, 10), requires }));
  assert.ok("closure" in input);
  assert.deepEqual([input.closure.requires, input.grid], [{ size, offsets: requires.offsets }, size]);
});

Deno.test("writing a page keeps a time limit", () => {
  assert.throws(() => explore({ network: LANES }, {}, { title: "", command: [], timeLimit: 0 }), TimeLimitError);
});

Deno.test("degrees of longitude are narrowed, and a sketch's units are not", async () => {
  const nodes = "id,x,y\ns,10.01,59.51\nt,11.01,60.51\n";
  const file = await readNetwork("from,to\ns,t\n", { nodes, source: "s", sink: "t" });
  const slopeOf = (page: Page): number => {
    const [[x0, y0], [x1, y1]] = dataIn<AskingData>(page).layout!.places;
    return (x1 - x0) / (y0 - y1);
  };
  assert.ok(Math.abs(slopeOf(exploreCuts(file)) - 0.5) < 0.001);
  assert.equal(slopeOf(exploreCuts(file, { coordinates: { s: [10, 59], t: [11, 60] } })), 1);
});

Deno.test("bad input is refused when the page is made", () => {
  const { network } = town(3, 2);
  const refusals: [() => Page, RegExp][] = [
    [() => exploreCuts(network, { within: 0.1, slack: 1 }), /slack with --within/],
    [() => exploreCuts(network, { within: -1 }), /within is -1/],
    [() => exploreCuts(network, { k: 0 }), /k is 0/],
    [() => exploreCuts(network, { k: 101 }), /k is 101/],
    [() => exploreCuts(network, { effort: -1, forbid: [{ index: 0 }] }), /effort is -1/],
    [() => exploreCuts(network, { weight: 2 } as never), /weight is 2/],
    [() => exploreCuts(network, { price: 1, keepBest: true }), /keep-best with --price/],
    [() => exploreCuts(network, { witin: 1 } as never), /did you mean "within"/],
    [() => exploreCuts(network, { command: "kdiverse" } as never), /command is "kdiverse"/],
    [() => exploreCuts(network, { title: 3 } as never), /title is 3/],
    [() => exploreCuts(network, { cost: () => 1 }), /with cutVertices: true/],
    [() => exploreCuts(network, { forbid: [{ from: "0,0", to: "2,1" }] }), /no arc leads/],
    [() => exploreCuts({ ...network, sink: "nowhere" }), /"nowhere" is not a vertex/],
    [() => exploreCuts({ arcs: [{ from: 1, to: 2, capacity: -1 }] }), /capacity/],
    [() => exploreCuts(null as never), /the network is null/],
    [() => exploreMatchings(tiedMarket(6, 3), { slack: 1 }), /slack where lists have ties/],
    [() => exploreMatchings(tiedMarket(6, 3), { measure: "closest" }), /measure closest where lists have ties/],
    [() => exploreMatchings(cyclicMarket(3), { require: [{ left: "a0", right: "z" }] }), /"z"/],
    [() => exploreClosures({ values: [1, 2, 3] }, { grid: [2, 2] }), /values is 3, need 4/],
    [() => exploreClosures({ values: { a: 1 } }, { grid: [1, 1] }), /need an array/],
    [() => exploreClosures({ values: [1] }, { forbid: [7] }), /7/],
  ];
  for (const [make, message] of refusals) assert.throws(make, { name: InputError.name, message });
});
