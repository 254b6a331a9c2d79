/** Every page in Chromium, from a file and with no network. `deno task test:pages` runs this. */
import assert from "node:assert/strict";
import type { Page as Tab } from "playwright-core";
import * as kd from "../../mod.ts";
import { ask, sentencesOf } from "../../lib/ask/mod.ts";
import { exploreClosures, exploreCuts, exploreMatchings, exploreMethod } from "../../lib/explore/mod.ts";
import { cutsToCsv, cutsToGeoJson, matchingsToCsv, readNetwork } from "../../lib/io/mod.ts";
import { browserTest, button, downloaded } from "./browser.ts";
import { assertValues, settled } from "./reading.ts";
import { cyclicMarket, HOSTILE, LANES, oreBody, tiedMarket, town } from "./samples.ts";

const { network, coordinates } = town(7, 5);
const pit = { values: oreBody(20, 8), requires: kd.slopeRequirements({ size: [20, 1, 8], slope: 45 }) };

/** Where a point of the town is on the screen, going by the dots of its first source and last sink. */
async function spot(tab: Tab, x: number, y: number): Promise<[number, number]> {
  const dots = [tab.locator("circle.source").first(), tab.locator("circle.sink").last()];
  const [low, high] = await Promise.all(dots.map(async (dot) => (await dot.boundingBox())!));
  return [low.x + low.width / 2 + x * (high.x - low.x) / 6, low.y + low.height / 2 + y * (high.y - low.y) / 4];
}

browserTest("the controls of cuts give the library's answers, and undo and reset go back", async (open) => {
  const tab = await open(exploreCuts(network, { coordinates }));
  const expect = (options: object) => assertValues(tab, kd.alternatives(kd.cutProblem(network), { k: 3, ...options }));
  await expect({ within: 0.05 });
  await tab.getByLabel("Within").clear();
  await tab.getByLabel("Within").pressSequentially("20.5");
  await expect({ within: 0.205 });
  await tab.getByRole("slider", { name: "How many" }).press("ArrowRight");
  await tab.getByLabel("All pairs").check();
  await expect({ k: 4, within: 0.205, measure: "sum" });
  await button(tab, "Undo").click();
  await expect({ k: 4, within: 0.205 });
  await tab.getByLabel("Slack").fill("0");
  await expect({ k: 4, slack: 0 });
  await tab.getByRole("button", { name: "Widen it" }).click();
  await settled(tab);
  assert.ok(await tab.locator(".alternatives tbody tr").count() > 1);
  await button(tab, "Reset").click();
  await expect({ within: 0.05 });
});

browserTest("roads are ruled and terminals chosen on the map, and an impossible request says why", async (open) => {
  const tab = await open(exploreCuts(network, { coordinates, within: 0.2 }));
  const expect = (changed: kd.Network, restriction: kd.Restriction<kd.CutArc>) =>
    assertValues(tab, kd.alternatives(kd.restrict(kd.cutProblem(changed), restriction), { k: 3, within: 0.2 }));
  await tab.mouse.click(...await spot(tab, 2.5, 2));
  await button(tab, "Require 2,2 → 3,2").click();
  await tab.mouse.click(...await spot(tab, 2.5, 0));
  await button(tab, "Forbid").click();
  const rules = {
    require: [{ from: "2,2", to: "3,2" }],
    forbid: [{ from: "2,0", to: "3,0" }, { from: "3,0", to: "2,0" }],
  };
  await expect(network, rules);
  assert.deepEqual(await tab.locator(".rules li span").allInnerTexts(), ["2,2 → 3,2", "2,0 – 3,0"]);
  await button(tab, "Lift the rule on 2,0 – 3,0").click();
  await expect(network, { require: rules.require });
  await button(tab, "Undo").click();

  await tab.mouse.click(...await spot(tab, 3, 2));
  await button(tab, "Add to the sources").click();
  assert.match(await tab.getByRole("alert").innerText(), /2,2.*3,2.*last answer is still shown/s);
  await expect(network, rules);

  await button(tab, "Reset").click();
  await tab.mouse.click(...await spot(tab, 1, 1));
  await tab.getByRole("dialog").waitFor();
  await button(tab, "Choose the sinks").click();
  await tab.getByRole("dialog").waitFor({ state: "detached" });
  const corners = await Promise.all([[4.5, 2.5], [5.5, 2.5], [5.5, 0.5], [4.5, 1]].map(([x, y]) => spot(tab, x, y)));
  await tab.mouse.move(...corners[3]);
  await tab.mouse.down();
  for (const corner of corners) await tab.mouse.move(...corner, { steps: 3 });
  await tab.mouse.up();
  await expect({ ...network, sink: ["5,1", "5,2"] }, {});
  assert.equal(await tab.getByRole("dialog").count(), 0);
});

browserTest("a row and its cut light each other, and what is shown can be kept and downloaded", async (open) => {
  const tab = await open(exploreCuts(network, { coordinates, within: 0.2 }));
  const { solutions, values } = kd.alternatives(kd.cutProblem(network), { k: 3, within: 0.2 });
  const rows = tab.locator(".alternatives tbody tr");
  await rows.nth(1).hover({ position: { x: 100, y: 10 } });
  await tab.locator('.cut.lit[data-row="1"]').first().waitFor({ state: "attached" });
  assert.equal(await tab.locator(".cut.lit").count(), solutions[1].length);
  const own = solutions[2].find((arc) => !solutions[0].includes(arc) && !solutions[1].includes(arc))!;
  const [from, to] = [own.from, own.to].map((id) => coordinates.get(String(id))!);
  await tab.mouse.move(...await spot(tab, (from[0] + to[0]) / 2, (from[1] + to[1]) / 2));
  await tab.locator(".alternatives tr.lit:nth-child(3)").waitFor();

  assert.equal((await downloaded(tab, "Download CSV")).replace("\uFEFF", ""), cutsToCsv(solutions));
  assert.equal(await downloaded(tab, "Download GeoJSON"), cutsToGeoJson(solutions, { coordinates }));
  await button(rows.nth(1), "Keep").click();
  const others = kd.alternatives(kd.cutProblem(network), { k: 3, within: 0.2, given: [solutions[1]] });
  await assertValues(tab, { values: [values[1], ...others.values] });
  await button(tab, "Copy the command").click();
  assert.match(
    await tab.locator("pre").innerText(),
    /^kdiverse cuts FILE (?=.*--source 0,0)(?=.*--within 20%).*--given kept.csv/,
  );
  assert.equal((await downloaded(tab, "Download kept.csv")).replace("\uFEFF", ""), cutsToCsv([solutions[1]]));
});

browserTest("the keyboard alone finds places, sets terminals and pans the map", async (open) => {
  const tab = await open(exploreCuts({ arcs: network.arcs }, { coordinates }));
  assert.match(await tab.getByRole("alert").innerText(), /Choose a source and a sink/);
  for (const [place, role] of [["1,1", "source"], ["5,3", "sink"]]) {
    await tab.getByLabel("Find a road or place").fill(place);
    await tab.keyboard.press("Enter");
    await tab.getByRole("dialog", { name: place }).waitFor();
    while (!await button(tab, `Make it the ${role}`).evaluate((element) => element.matches(":focus"))) {
      await tab.keyboard.press("Tab");
    }
    await tab.keyboard.press("Enter");
  }
  await assertValues(
    tab,
    kd.alternatives(kd.cutProblem({ ...network, source: "1,1", sink: "5,3" }), { k: 3, within: 0.05 }),
  );
  const before = await tab.locator("circle.sink").getAttribute("cx");
  await tab.getByRole("application").press("ArrowLeft");
  await tab.locator(`circle.sink:not([cx="${before}"])`).waitFor();

  // The cross names what it is on, and Enter opens that.
  await tab.keyboard.press("ArrowRight");
  await tab.locator(".floating .tip").waitFor();
  const name = (await tab.locator(".floating .tip").evaluate((tip) => tip.firstChild!.textContent))!;
  await tab.keyboard.press("Enter");
  await tab.getByRole("dialog", { name }).waitFor();
  await tab.keyboard.press("Escape");
  assert.ok(await tab.getByRole("application").evaluate((map) => map.matches(":focus")));
});

browserTest("a long solve shows a first look and progress, and a newer request replaces it", async (open) => {
  const large = { values: oreBody(60, 24), requires: kd.slopeRequirements({ size: [60, 1, 24], slope: 45 }) };
  const tab = await open(exploreClosures(large, { k: 1, within: 0, effort: 1e6 }));
  await tab.getByLabel("Alternatives (k)").fill("12");
  await tab.getByLabel("Within").fill("30");
  await tab.getByText("First look").waitFor();
  assert.ok(await tab.getByRole("progressbar").isVisible());
  for (const name of ["Download CSV", "Copy the command", "Keep"]) {
    assert.ok(await button(tab, name).first().isDisabled());
  }
  await button(tab, "Reset").click();
  await assertValues(tab, kd.alternatives(kd.closureProblem(large), { k: 1 }));
});

browserTest("a person is found, and a pair pinned and banned", async (open) => {
  const market = cyclicMarket(5);
  const tab = await open(exploreMatchings(market, { goal: "left", within: 4 }));
  const answerTo = (restriction: kd.Restriction<kd.Pair>) =>
    kd.alternatives(kd.restrict(kd.matchingProblem(market, { goal: "left" }), restriction), { k: 3, within: 4 });
  await assertValues(tab, answerTo({}));
  await tab.getByLabel("Affected: 5").focus();
  for (const key of ["Tab", "ArrowDown", "ArrowDown", "ArrowUp", "Tab"]) await tab.keyboard.press(key);
  assert.equal(await tab.locator(":focus").getAttribute("aria-label"), "Pin a1 with x1");
  await tab.getByLabel("Search for a person").fill("A3");
  assert.equal(await tab.getByRole("table", { name: "People" }).locator("tbody tr").count(), 1);
  await button(tab, "Ban a3 with x3").click();
  await assertValues(tab, answerTo({ forbid: [{ left: "a3", right: "x3" }] }));
  await button(tab, "Pin a3 with x0").click();
  const pinned = answerTo({ require: [{ left: "a3", right: "x0" }] });
  await assertValues(tab, pinned);
  assert.equal(await downloaded(tab, "Download CSV"), matchingsToCsv(market, pinned.solutions, { summary: true }));
});

browserTest("a market with ties shows mean ranks", async (open) => {
  const tab = await open(exploreMatchings(tiedMarket(20, 5)));
  await tab.getByLabel("Within").fill("25");
  const { meanRank } = kd.alternativesWithTies(tiedMarket(20, 5), { k: 3, within: 0.25 });
  await assertValues(tab, { values: meanRank.map((rank) => Number(rank.toFixed(3))) });
  await tab.getByLabel("Start with a best one").check();
  const led = kd.alternativesWithTies(tiedMarket(20, 5), { k: 3, within: 0.25, keepBest: true });
  await assertValues(tab, { values: led.meanRank.map((rank) => Number(rank.toFixed(3))) });
});

browserTest("a person stays in view after a pin, and long names are shown whole", async (open) => {
  const long = "Quantum computing for absolute beginners";
  const left = { Ann: ["Bees"], Bob: [long, "Optics"], Cy: ["Optics", long] };
  const right = { Bees: ["Ann"], [long]: ["Cy", "Bob"], Optics: ["Bob", "Cy"] };
  const tab = await open(exploreMatchings({ left, right }));
  const isClipped = (element: { scrollWidth: number; clientWidth: number }) =>
    element.scrollWidth > element.clientWidth;
  assert.ok(!await tab.locator(".people td div", { hasText: long }).first().evaluate(isClipped));
  await button(tab, "Pin Bob with Optics").click();
  await settled(tab);
  assert.equal(await tab.locator(".person").getAttribute("aria-label"), "Bob");
  assert.equal(await tab.getByLabel("Affected").count(), 0);
});

browserTest("at 400 pixels, no control covers a terminal", async (open) => {
  const tab = await open(exploreCuts(town(6, 6).network, { coordinates: town(6, 6).coordinates }), { width: 400 });
  const boxesOf = async (selector: string) =>
    await Promise.all((await tab.locator(selector).all()).map(async (each) => (await each.boundingBox())!));
  const [dots, controls] = [await boxesOf("circle.terminal"), await boxesOf(".corner")];
  assert.deepEqual([dots.length, controls.length], [12, 4]);
  for (const a of dots) {
    const covers = (b: typeof a) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    assert.ok(!controls.some(covers));
  }
});

browserTest("a page tags the answer's sentences as proven or searched for", async (open) => {
  const options = { k: 6, within: 0.3, effort: 0.01 };
  const claims = sentencesOf(ask({ closure: pit }, options)).filter(({ proven }) => proven !== undefined);
  const tab = await open(exploreClosures(pit, options));
  const shown = await tab.locator(".verdict p:has(.tag)").allInnerTexts();
  assert.ok(claims.length > 0);
  assert.deepEqual(shown, claims.map(({ text, proven }) => `${proven ? "Proven" : "Searched"} ${text}`));
});

browserTest("a rule shows what it costs, and marks a kept alternative that breaks it", async (open) => {
  const tab = await open(exploreClosures({ values: { a: 90, b: 10, c: -1 } }, { k: 1, slack: 0 }));
  await button(tab, "Keep").click();
  await button(tab, "Out b").click();
  await settled(tab);
  const rows = await tab.locator(".alternatives tbody tr").allInnerTexts();
  assert.match(rows[0], /^A\s+100\s+–\s+best\s.*breaks a rule/s);
  assert.match(rows[1], /^1\s+90\s+best\s+−10%/);
  assert.match(await tab.locator(".verdict").innerText(), /Without the conditions the best has value 100/);
  assert.doesNotMatch(await downloaded(tab, "Download CSV"), /^b,/m);
});

browserTest("a pit has its ore and waste, and what it adds to the best and drops from it", async (open) => {
  const tab = await open(exploreClosures(pit, { within: 0.1 }));
  const problem = kd.closureProblem(pit);
  const best = new Set(kd.ranked(problem).next().value!.solution as number[]);
  const expected = kd.alternatives(problem, { k: 3, within: 0.1 }).solutions.map((solution) => {
    const blocks = new Set(solution as number[]);
    const ore = [...blocks].filter((block) => pit.values[block] > 0).length;
    return [ore, blocks.size - ore, blocks.difference(best).size, best.difference(blocks).size];
  });
  const cells = await tab.locator(".alternatives td.number:nth-child(n + 4)").allInnerTexts();
  assert.deepEqual(cells.map(Number), expected.flat());
});

browserTest("margins say what avoiding or including an element costs, on every page", async (open) => {
  const arcs = [["s", "a", 100], ["a", "b", 104], ["b", "t", 200], ["s", "t", 100]] as const;
  const path = { arcs: arcs.map(([from, to, capacity]) => ({ from, to, capacity })), source: "s", sink: "t" };
  let tab = await open(exploreCuts(path, { k: 1 }));
  const expected = {
    "s → a": "Avoiding it costs 2%",
    "a → b": "Including it costs 2%",
    "b → t": "In no cut within the budget",
    "s → t": "In every cut within the budget",
  };
  for (const [road, text] of Object.entries(expected)) {
    await tab.getByRole("searchbox").fill(road);
    await tab.keyboard.press("Enter");
    if (road === "s → a") await button(tab, "What does a change here cost?").click();
    await tab.getByRole("dialog", { name: road }).getByText(text).waitFor();
  }

  tab = await open(exploreClosures({ values: [99, 1, -2, -9] }, { k: 1, margins: true }));
  assert.deepEqual(await tab.locator(".margin").allInnerTexts(), [
    "In every set within the budget",
    "Avoiding it costs 1%",
    "Including it costs 2%",
    "In no set within the budget",
  ]);
  tab = await open(exploreClosures({ values: [99, 1, -2] }, { grid: [3, 1], k: 1, margins: true }));
  await tab.getByRole("application").hover();
  await tab.getByText("Avoiding it costs 1%").waitFor();

  const left = { a: ["x", "y"], b: ["y", "x"], c: ["z"] };
  const right = { x: ["b", "a"], y: ["a", "b"], z: ["c"] };
  tab = await open(exploreMatchings({ left, right }, { k: 1, goal: "left", within: 1, margins: true }));
  await tab.getByLabel("Everyone: 3").check();
  const costs = await tab.getByRole("table", { name: "People" }).locator("td:last-child").allInnerTexts();
  assert.deepEqual(costs, ["66.7%", "66.7%", "settled"]);
});

browserTest("with ties, a pin on a pair of a best matching costs no place", async (open) => {
  const tab = await open(exploreMatchings(tiedMarket(40, 8), { k: 1, within: 0, effort: 0.01 }));
  const figures = () => tab.locator(".alternatives td.number").allInnerTexts();
  const before = await figures();
  await tab.locator(".person li:has(.badge)").getByRole("button", { name: "Pin" }).click();
  await settled(tab);
  assert.deepEqual(await figures(), before);
  await button(tab, "Copy the command").click();
  assert.match(await tab.locator("pre").innerText(), /--start start.csv/);
});

browserTest("a click or a key keeps a cell in or out", async (open) => {
  const tab = await open(exploreClosures(pit, { grid: [20, 1, 8] }));
  const expect = (restriction: kd.Restriction<kd.Id>) =>
    assertValues(tab, kd.alternatives(kd.restrict(kd.closureProblem(pit), restriction), { k: 3, within: 0.05 }));
  const { x, y, width, height } = (await tab.getByRole("application").boundingBox())!;
  // The middle of the picture is the corner of four cells. The one below it and to its right is (10, 0, 3).
  const click = () => tab.mouse.click(x + width / 2 + 5, y + height / 2 + 5);
  await tab.getByLabel("Out", { exact: true }).check();
  await click();
  await expect({ forbid: [10 + 20 * 3] });
  await click();
  await expect({});
  for (const key of ["ArrowLeft", "ArrowUp", "Enter"]) await tab.keyboard.press(key);
  await expect({ forbid: [9 + 20 * 4] });
  await tab.getByText("(9, 0, 4) is worth").waitFor();
});

browserTest("every view of the method follows p, k and a capacity", async (open) => {
  const tab = await open(exploreMethod(LANES, { k: 4 }));
  async function assertScores(changed: kd.Network, k: number): Promise<boolean> {
    await settled(tab);
    const problem = kd.potentialProblem(kd.minCuts(changed), { k });
    const potential = (await tab.getByRole("group", { name: "Poset" }).locator(".value").allTextContents()).map(Number);
    const cost = kd.potentialCost(problem, potential);
    const least = kd.minimumPotential(problem).cost;
    assert.deepEqual((await tab.locator("dd").allTextContents()).slice(0, 3).map(Number), [cost, cost, least]);
    assert.equal(await tab.locator(".layer.held").count(), potential.reduce((sum, p) => sum + p));
    assert.equal(await tab.locator(".levels figure").count(), k);
    assert.equal(await tab.locator(".copy.wrong").count() === 0, cost === least);
    return cost === least;
  }
  assert.ok(await assertScores(LANES, 4));
  await tab.getByRole("slider", { name: "p(b)" }).first().press("ArrowUp");
  assert.ok(!await assertScores(LANES, 4));
  await button(tab, "Minimise").click();
  assert.ok(await assertScores(LANES, 4));
  await tab.getByRole("slider", { name: "p(b)" }).first().locator(".down").click();
  assert.ok(!await assertScores(LANES, 4));
  await tab.getByLabel("Solutions (k)").fill("6");
  await tab.getByLabel("Capacity").press("ArrowUp");
  assert.ok(await assertScores({ ...LANES, arcs: LANES.arcs.with(0, { ...LANES.arcs[0], capacity: 2 }) }, 6));
});

browserTest("in the dark and at 400 pixels, every page fits, and names stay text", async (open) => {
  const path = { arcs: [{ from: "s", to: HOSTILE }, { from: HOSTILE, to: "t" }], source: "s", sink: "t" };
  const pages = [
    exploreCuts(path),
    exploreCuts(path, { cutVertices: true }),
    exploreMatchings({ left: { [HOSTILE]: ["x"] }, right: { x: [HOSTILE] } }),
    exploreClosures({ values: { [HOSTILE]: 1 } }),
    exploreClosures(pit, { grid: [20, 1, 8], title: HOSTILE }),
    exploreMethod(path),
  ];
  for (const page of pages) {
    const tab = await open(page, { width: 400, isDark: true });
    assert.ok((await tab.locator("main").textContent())!.includes(HOSTILE));
    assert.deepEqual([await tab.locator("img").count(), await tab.title()], [0, page.title]);
    assert.equal(await tab.evaluate("document.documentElement.scrollWidth"), 400);
    const spills = (cells: { scrollWidth: number; clientWidth: number }[]) =>
      cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length;
    assert.equal(await tab.locator(".alternatives td").evaluateAll(spills), 0);
    assert.equal(await tab.evaluate("getComputedStyle(document.body).backgroundColor"), "rgb(21, 23, 28)");
  }
});

browserTest("the slider of a section ends at the last plane, along every axis", async (open) => {
  const tab = await open(exploreClosures({ values: oreBody(18, 6) }, { grid: [6, 9, 2] }));
  const slider = tab.getByRole("slider", { name: "Position of the section" });
  for (const [axis, last] of [["y", "8"], ["z, from above", "1"], ["x", "5"]]) {
    await tab.getByRole("radio", { name: axis, exact: true }).check();
    await slider.press("End");
    assert.equal(await slider.inputValue(), last);
  }
});

browserTest("a number out of range is refused whole, with a message", async (open) => {
  const cases = [
    [exploreCuts(LANES), "Alternatives (k)", "150", "Cannot take 150: need a whole number from 1 to 100."],
    [exploreCuts(LANES), "Alternatives (k)", "2.5", "Cannot take 2.5: need a whole number from 1 to 100."],
    [exploreMethod(LANES), "Solutions (k)", "15", "Cannot take 15: need a whole number from 1 to 12."],
  ] as const;
  for (const [page, label, text, message] of cases) {
    const tab = await open(page);
    const field = tab.getByLabel(label);
    await field.selectText();
    await field.pressSequentially(text);
    await field.blur();
    assert.deepEqual([await field.inputValue(), await tab.getByRole("alert").innerText()], ["3", message]);
    await field.fill("2");
    assert.equal(await tab.getByRole("alert").count(), 0);
  }
});

browserTest("the finder knows every name that is shown, however it is typed", async (open) => {
  const rows = ["s,Łukasz,2,", "Łukasz,s,2,", "Łukasz,Søby,3,High Road", "Łukasz,Søby,3,Low Road", "Søby,t,9,Straße"];
  const file = await readNetwork(["from,to,capacity,street", ...rows].join("\n"), { source: "s", sink: "t" });
  const tab = await open(exploreCuts(file));
  const found = {
    "lukasz": "Łukasz",
    "SOBY": "Søby",
    "strasse": "Straße",
    "low road": "Low Road",
    "s → Łukasz": "s → Łukasz",
    "lukasz->s": "Łukasz → s",
  };
  for (const [query, name] of Object.entries(found)) {
    await tab.getByLabel("Find a road or place").fill(query);
    assert.equal(await tab.locator(".finder button").first().innerText(), name);
  }
});

browserTest("the focus survives a new answer, and Ctrl+Z works after the finder", async (open) => {
  const tab = await open(exploreCuts(network, { coordinates, k: 1 }));
  const hasFocusIn = async (selector: string) => await tab.locator(`${selector}:focus-within`).count() === 1;
  await tab.locator(".chip").first().press("Enter");
  await button(tab, "Forbid").press("Enter");
  await settled(tab);
  assert.ok(await hasFocusIn(".alternatives"));
  await tab.locator(".rules li button").press("Enter");
  await settled(tab);
  assert.ok(await hasFocusIn(".rules"));

  await tab.getByLabel("Find a road or place").fill("2,0 – 3,0");
  await tab.keyboard.press("Enter");
  await button(tab, "Forbid").press("Enter");
  await tab.locator(".rules li").waitFor();
  await tab.keyboard.press("Control+z");
  await tab.locator(".rules li").waitFor({ state: "detached" });
});

browserTest("the people with no place can be listed", async (open) => {
  const tab = await open(exploreMatchings({ left: { a: ["x"], b: ["x"], c: ["x"] }, right: { x: ["b", "a", "c"] } }));
  await tab.getByLabel("Unplaced: 2").check();
  assert.deepEqual(await tab.getByRole("table", { name: "People" }).locator("tbody th").allInnerTexts(), ["a", "c"]);
});

browserTest("a map names its cut streets and no coordinates, and a loop takes what is outside it", async (open) => {
  const roads = "x1,y1,x2,y2,street,capacity\n0,0,1,0,West,2\n1,0,2,0,High Street,1\n2,0,3,0,East,2\n1,0,1,1,North,1";
  const tab = await open(exploreCuts(await readNetwork(roads, { source: "1,0", sink: "3,0" }), { k: 1 }));
  await settled(tab);
  const names = await tab.locator("text.name").allTextContents();
  assert.deepEqual(names.sort(), ["1 sink", "1 source", "High Street"]);

  const { x, y } = (await tab.locator("circle.source").boundingBox())!;
  await button(tab, "Choose the sinks").click();
  await tab.getByLabel("Take all outside the loop").check();
  await tab.mouse.move(x - 30, y - 30);
  await tab.mouse.down();
  for (const [dx, dy] of [[40, -30], [40, 40], [-30, 40]]) await tab.mouse.move(x + dx, y + dy, { steps: 3 });
  await tab.mouse.up();
  await tab.getByText("4 places", { exact: true }).waitFor();
  await assertValues(tab, { values: [4] });
});

browserTest("a copied command keeps --summary, with a table for it to go in", async (open) => {
  const command = ["kdiverse", "matchings", "m.txt", "--summary", "--out", "m.csv", "--out", "m.html"];
  const tab = await open(exploreMatchings(cyclicMarket(3), { command }));
  await settled(tab);
  await button(tab, "Copy the command").click();
  assert.match(await tab.locator("pre").innerText(), /^kdiverse matchings m.txt .* --summary --out matchings.csv$/);
});
