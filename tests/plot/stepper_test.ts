import assert from "node:assert/strict";
import { DOMParser } from "linkedom";
import { plotLines, stepper } from "../../lib/plot/mod.ts";
import { assertRefused, bundleOf, misused } from "./drawn.ts";

const draw = (value: unknown) => plotLines({ a: [[0, 1]] }, { title: `Frame ${value}` });

function open(html: string) {
  const page = new DOMParser().parseFromString(`<html><body>${html}</body></html>`, "text/html");
  const showing = () =>
    [...page.querySelectorAll("span")].filter(({ style }) => style.display !== "none").map((frame) =>
      frame.querySelector("b").textContent
    );
  return { page, slider: page.querySelector("input")!, showing };
}

Deno.test("with scripts off, only the starting frame shows, which is the last by default", () => {
  const figure = stepper([2, 4, 8], draw, { name: "k", start: 4 });
  assert.deepEqual(open(bundleOf(figure)["text/html"]).showing(), ["k = 4"]);
  assert.equal(bundleOf(figure)["image/svg+xml"], draw(4).svg);
  assert.equal(stepper([2, 4, 8], draw).title, "Frame 8");
});

Deno.test("moving the slider shows that frame alone", () => {
  const { slider, showing } = open(bundleOf(stepper(["<b>", "two"], draw, { name: '"x"' }))["text/html"]);
  slider.value = "0";
  new Function(slider.getAttribute("oninput")).call(slider);
  assert.deepEqual(showing(), ['"x" = <b>']);
});

Deno.test("the slider is off, and says so, until a handler has run", () => {
  const { page, slider } = open(bundleOf(stepper([1, 2], draw))["text/html"]);
  const hint = page.querySelector("i")!;
  assert.ok(slider.disabled && /Run All Cells/.test(hint.textContent));
  const image = page.querySelector("img[onload]")!;
  new Function(image.getAttribute("onload")).call(image);
  assert.deepEqual([slider.disabled, hint.style.display], [false, "none"]);
});

Deno.test("steppers that cannot be made are refused with the reason", () => {
  assertRefused(() => stepper([], draw), /the number of values is 0, need 1 to 50/);
  assertRefused(() => stepper(Array(51).fill(1), draw), /the number of values is 51/);
  assertRefused(() => stepper([1], draw, { start: 2 }), /start is 2, need one of the values/);
  assertRefused(() => stepper([1], misused([])), /draw is \[\], need a function/);
  assertRefused(() => stepper([1], misused(() => {})), /the frame for 1 is undefined, need a figure/);
});
