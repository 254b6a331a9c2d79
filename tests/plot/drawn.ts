/** Reads a figure back with a strict XML parser, so that tests can say what is drawn. */
import assert from "node:assert/strict";
import { decode } from "fast-png";
import { SaxesParser } from "saxes";
import { DISPLAY } from "../../lib/base/display.ts";
import { InputError } from "../../lib/base/errors.ts";
import { channels, SOLUTION_COLORS } from "../../lib/plot/drawing/colors.ts";
import { textWidth } from "../../lib/plot/drawing/text.ts";
import type { Figure } from "../../lib/plot/mod.ts";

type Attributes = Record<string, string>;

/** An element, with the attributes that it inherits and its place in the whole figure. */
class Mark {
  text = "";
  title = "";
  readonly style: Attributes;
  readonly origin: number[];
  readonly scale: number;
  readonly turned: boolean;
  readonly inLegend: boolean;

  constructor(readonly name: string, readonly own: Attributes, parent?: Mark) {
    const { transform = "" } = own;
    const { origin = [0, 0], scale = 1 } = parent ?? {};
    const shift = /translate\(([^,)]+),([^)]+)\)/.exec(transform)?.slice(1).map(Number) ?? [0, 0];
    this.style = { ...parent?.style, ...own };
    this.origin = origin.map((x, i) => x + scale * shift[i]);
    this.scale = scale * Number(/scale\(([^)]+)\)/.exec(transform)?.[1] ?? 1);
    this.turned = parent?.turned || transform.includes("rotate");
    this.inLegend = parent?.inLegend || own["aria-label"] === "legend";
  }

  /** The edges of upright text. */
  get box() {
    const { text, own, style, origin, scale } = this;
    const size = scale * Number(style["font-size"]);
    const pixels = (value = "0") => value.endsWith("em") ? size * parseFloat(value) : scale * Number(value);
    const width = textWidth(text, size);
    const before = ["start", "middle", "end"].indexOf(style["text-anchor"] ?? "start");
    const left = origin[0] + pixels(own.x) - width * before / 2;
    const bottom = origin[1] + pixels(own.y) + pixels(own.dy);
    return { text, left, right: left + width, top: bottom - 0.72 * size, bottom };
  }
}

export function drawn({ svg }: Figure) {
  const parser = new SaxesParser();
  const all: Mark[] = [];
  const open: Mark[] = [];
  parser.on("opentag", ({ name, attributes }) => {
    open.push(new Mark(name, attributes as Attributes, open.at(-1)));
    all.push(open.at(-1)!);
  });
  parser.on("text", (text) => {
    if (open.at(-1)?.name === "title") open.at(-2)!.title += text;
    else if (open.length > 0) open.at(-1)!.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  assert.doesNotMatch(svg, /NaN|undefined|\[object/);
  const texts = all.filter(({ name, text }) => name === "text" && text);
  const marks = (pattern = /./) => all.slice(1).filter(({ title }) => title && pattern.test(title));
  return {
    all,
    width: Number(all[0].own.width),
    height: Number(all[0].own.height),
    texts: texts.map(({ text }) => text),
    legend: texts.filter(({ inLegend }) => inLegend).map(({ text }) => text),
    boxes: texts.filter(({ turned }) => !turned).map(({ box }) => box),
    /** The colours of the round shapes that are in a solution's colour, from the back to the front. */
    spots: all.filter(({ name, style }) => name === "path" && /A/.test(style.d) && SOLUTION_COLORS.includes(style.fill))
      .map(({ style }) => style.fill),
    /** The names that stand on a patch of this colour. */
    shadedIn(color: string) {
      const patches = all.filter(({ name, style }) => name === "path" && style.stroke === color);
      const points = patches.flatMap(({ own, origin }) =>
        Array.from(own.d.matchAll(/([\d.]+),([\d.]+)/g), ([, x, y]) => [origin[0] + +x, origin[1] + +y])
      );
      return texts.filter(({ origin }) => points.some(([x, y]) => Math.hypot(x - origin[0], y - origin[1]) < 2))
        .map(({ text }) => text).sort();
    },
    /** The one text that reads so. */
    text: (wanted: string) => texts.find(({ text, inLegend }) => text === wanted && !inLegend)!,
    /** The marks that say what they are, in words that fit the pattern. */
    marks,
    titles: (pattern = /./) => marks(pattern).map(({ title }) => title).sort(),
  };
}

/** No upright text runs into another, or off the figure. */
export function assertLegible(figure: Figure) {
  const { boxes, width, height } = drawn(figure);
  const where = `in "${figure.title}"`;
  for (const [i, a] of boxes.entries()) {
    assert.ok(a.left >= 0 && a.right <= width && a.top >= 0 && a.bottom <= height, `"${a.text}" is clipped ${where}`);
    const b = boxes.slice(0, i).find((b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    );
    assert.ok(!b, `"${a.text}" runs into "${b?.text}" ${where}`);
  }
}

export function assertRefused(draw: () => unknown, message: RegExp) {
  assert.throws(draw, (error) => {
    assert.ok(error instanceof InputError, String(error));
    assert.match(error.message, message);
    return true;
  });
}

/** What Jupyter is given to show. */
export function bundleOf(figure: Figure): Record<string, string> {
  return Reflect.get(figure, DISPLAY)();
}

/** A value of the wrong type, as a cell that nobody type-checks can pass. */
export function misused(value: unknown): never {
  return value as never;
}

/** Each of a figure's bitmaps, as rows of what the legend calls the pixels' colours. */
export function bitmaps(figure: Figure): string[][][] {
  const { all, legend } = drawn(figure);
  const swatches = all.filter(({ name, inLegend }) => name === "rect" && inLegend);
  const meaning = new Map(swatches.map(({ own }, i) => [channels(own.fill).join(), legend[i]]));
  return all.filter(({ name }) => name === "image").map(({ own }) => {
    const { width, height, data, palette } = decode(
      Uint8Array.from(atob(own.href.split(",")[1]), (c) => c.charCodeAt(0)),
    );
    const pixels = Array.from(data, (shade) => meaning.get(palette![shade].join())!);
    return Array.from({ length: height }, (_, row) => pixels.slice(row * width, (row + 1) * width));
  });
}
