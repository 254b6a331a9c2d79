import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { plotNetwork, plotPoset } from "../../../lib/plot/mod.ts";
import { Poset } from "../../../mod.ts";
import { network } from "../cases.ts";
import { assertLegible, assertRefused, bundleOf, drawn, misused } from "../drawn.ts";

Deno.test("a figure is a whole SVG file on white, with its title and caption in it", () => {
  const figure = plotNetwork(network);
  const { all, texts } = drawn(figure);
  assert.equal(all[0].own.xmlns, "http://www.w3.org/2000/svg");
  assert.equal(all.find(({ name }) => name === "rect")!.own.fill, "#ffffff");
  assert.deepEqual([texts[0], texts.at(-1)], ["A network of 5 vertices and 6 arcs", "Every arc has capacity 1."]);
  assert.deepEqual(Object.keys(figure), ["svg", "title", "caption"]);
});

Deno.test("the same call draws the same bytes", () => {
  assert.equal(plotNetwork(network).svg, plotNetwork(network).svg);
});

Deno.test("Jupyter gets an image that holds the same SVG, and the words", () => {
  const figure = plotNetwork(network, { title: "Château ⊥ 🙂" });
  const bundle = bundleOf(figure);
  const [, base64] = /^<img src="data:image\/svg\+xml;base64,([^"]+)"/.exec(bundle["text/html"])!;
  assert.equal(Buffer.from(base64, "base64").toString(), figure.svg);
  assert.equal(bundle["image/svg+xml"], figure.svg);
  assert.equal(bundle["text/plain"], "Château ⊥ 🙂\nEvery arc has capacity 1.");
});

Deno.test("the title, caption and size can be set", () => {
  const bare = drawn(plotNetwork(network, { title: "", caption: "", width: 400, height: 100 }));
  assert.deepEqual(bare.texts.toSorted(), ["a", "b", "c", "s", "sink", "source", "t"]);
  assert.equal(bare.width, 400);
  assert.equal(
    drawn(plotNetwork(network, { title: "", caption: "", width: 400, height: 300 })).height,
    bare.height + 200,
  );
});

Deno.test("long text wraps, even with no spaces in it", () => {
  assertLegible(plotNetwork(network, { title: "W".repeat(200), caption: "many words ".repeat(60), width: 400 }));
});

Deno.test("a wide diagram widens the figure, unless a width is asked for", () => {
  const wide = new Poset(Array.from({ length: 40 }, (_, i) => `item ${i}`), []);
  assert.ok(drawn(plotPoset(wide)).width > 2000);
  assert.equal(drawn(plotPoset(wide, { width: 600 })).width, 600);
  assertLegible(plotPoset(wide, { width: 600 }));
});

Deno.test("bad options are named", () => {
  assertRefused(() => plotNetwork(network, misused({ titel: "x" })), /no option "titel"; did you mean "title"/);
  assertRefused(() => plotNetwork(network, { width: 10 }), /width is 10, need an integer from 400/);
  assertRefused(() => plotNetwork(network, { height: NaN }), /height is NaN/);
  assertRefused(() => plotNetwork(network, { title: misused(7) }), /title is 7, need a string/);
  assertRefused(() => plotNetwork(network, { caption: misused([]) }), /caption is \[\]/);
});
