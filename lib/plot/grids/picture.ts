/** A raster as a panel: shaded cells under outlines, with axes where the cells are blocks. */
import type * as Plot from "@observablehq/plot";
import { encode } from "fast-png";
import { escapeMarkup } from "../../base/text.ts";
import { plainAxis } from "../drawing/axes.ts";
import { channels, GREY } from "../drawing/colors.ts";
import { dataUrl, type Frame } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import { numeral, textAt, widest } from "../drawing/text.ts";
import { coarsened, type GridAxis, type Plane, type Raster, scaled, spacingOf } from "./cells.ts";

/** A raster of places in a palette. */
export interface Shaded {
  shades: Raster;
  palette: string[];
  /** Whether the colours are kinds, which cannot be averaged. */
  isCategorical?: boolean;
  /** Numbers to write in the cells, where there is room. */
  values?: Raster;
}

/** A border, as `outline` gives it. */
export interface Border {
  name: string;
  color: string;
  path: string;
}

/** A larger raster is shrunk to about this many entries, which is as many as a panel can show. */
const MOST_PIXELS = 120_000;
const LARGEST_CELL = 40;
const SMALLEST_WITH_VALUE = { width: 24, height: 14 };

/** The pixels left around a picture for its outlines, and the thickness of an outline that lies on no other. */
const PADDING = 5;
const LINE = 2;

/** How many times as tall as wide a cell is drawn. */
export function aspectOf(axes?: GridAxis[]): number {
  return axes ? axes[1].length / axes[0].length : 1;
}

export function sectionRemark({ place }: Plane): string | false {
  return place !== undefined && `This is the section at ${place.name} = ${coordinateText(place.coordinate)}.`;
}

/** The cells, as large as fits in one of so many columns. */
export function picture(
  frame: Frame,
  columns: number,
  shaded: Shaded,
  axes?: GridAxis[],
  borders: Border[] = [],
): Panel {
  const { shades, values } = shaded;
  const aspect = aspectOf(axes);
  const height = scaled(shades.rows, aspect);
  const [forX, forY] = axes?.map(tickWidth) ?? [];
  const margin = axes
    ? { marginLeft: forY + 32, marginRight: forX / 2 + PADDING, marginTop: PADDING, marginBottom: 36 }
    : { marginLeft: PADDING, marginRight: PADDING, marginTop: PADDING, marginBottom: PADDING };
  const around = { width: margin.marginLeft + margin.marginRight, height: margin.marginTop + margin.marginBottom };
  const across = (frame.width(columns) - around.width) / shades.columns;
  const scale = Math.min(LARGEST_CELL / Math.min(1, aspect), across, (frame.height(480) - around.height) / height);
  const size = { width: scale * shades.columns + around.width, height: scale * height + around.height };

  const stroke = (color: string, pixels: number): string =>
    `fill="none" stroke="${color}" stroke-width="${(pixels / scale).toPrecision(3)}" stroke-linecap="square"`;
  // Each border is thinner than the one under it, so that all show where they coincide.
  const step = Math.min(1.6, 6 / borders.length, scale);
  const lines = borders.map(({ name, color, path }, i) => {
    const pixels = LINE + step * (borders.length - 1 - i);
    return `<path d="${path}" ${stroke(color, pixels)}><title>${escapeMarkup(name)}</title></path>`;
  });
  const edge = `<rect width="${shades.columns}" height="${height}" ${stroke(GREY, 1)}/>`;
  const cells = `<g transform="scale(${scale.toPrecision(5)})">${bitmap(shaded, aspect)}${edge}${lines.join("")}</g>`;
  const written = values ? valuesIn(values, { width: scale, height: scale * aspect }) : "";
  const rulers = axes && panel({
    ...size,
    ...margin,
    x: scaleOf(axes[0], scale * shades.columns / (forX + 14)),
    y: scaleOf(axes[1], scale * height / 28),
  });
  const moved = `<g transform="translate(${margin.marginLeft},${PADDING})">${cells}${written}</g>`;
  return { width: Math.floor(size.width), height: Math.ceil(size.height), content: (rulers?.content ?? "") + moved };
}

/** A PNG inside the SVG, in which a cell is one unit wide. A rectangle for each would take a hundred times the bytes. */
function bitmap({ shades, palette, isCategorical }: Shaded, aspect: number): string {
  const side = Math.ceil(Math.sqrt(shades.columns * shades.rows / MOST_PIXELS));
  const { columns, rows, data } = coarsened(shades, side, isCategorical ? "greatest" : "mean");
  const pixels = new Uint8ClampedArray(data);
  const png = encode({ width: columns, height: rows, data: pixels, channels: 1, palette: palette.map(channels) });
  const size = `width="${shades.columns}" height="${scaled(shades.rows, aspect)}" preserveAspectRatio="none"`;
  const crisp = 'image-rendering="optimizeSpeed" style="image-rendering:pixelated"';
  return `<image ${size} ${crisp} href="${dataUrl("image/png", png)}"/>`;
}

/** Each cell's value, written in it, if there is room for them all. */
function valuesIn({ columns, data }: Raster, { width, height }: Size): string {
  if (width < SMALLEST_WITH_VALUE.width || height < SMALLEST_WITH_VALUE.height) return "";
  const texts = Array.from(data, (value) => numeral(value));
  if (widest(texts) > width - 2 * LINE) return "";
  const centre = (place: number, side: number): number => Math.round(side * (place + 0.5));
  const written = texts.map((text, i) =>
    textAt(centre(i % columns, width), centre(Math.floor(i / columns), height), text)
  );
  return `<g text-anchor="middle">${written.join("")}</g>`;
}

/** An axis with at most about `most` round coordinates, no closer than the blocks are. */
function scaleOf({ name, levels }: GridAxis, most: number): Plot.ScaleOptions {
  const half = (spacingOf(levels) ?? 1) / 2;
  const axis = plainAxis(name, levels[0] - half, levels.at(-1)! + half, Math.max(2, Math.min(most, levels.length)));
  return { ...axis, ...levels.length <= 2 && { ticks: levels }, tickFormat: coordinateText, tickSize: 4 };
}

function tickWidth({ levels }: GridAxis): number {
  return Math.ceil(widest(levels.map(coordinateText)));
}

/** A coordinate as a file has it, without the commas of a numeral. */
function coordinateText(coordinate: number): string {
  return String(Number(coordinate.toPrecision(12))).replace("-", "−");
}
