/** A raster as a panel: shaded cells under outlines, with axes where the cells are blocks. */
import type * as Plot from "@observablehq/plot";
import { encode } from "fast-png";
import { escapeMarkup } from "../../base/text.ts";
import { axisOver } from "../drawing/axes.ts";
import { channels, GREY } from "../drawing/colors.ts";
import { dataUrl, type Frame } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import { numeral, textAt, widest } from "../drawing/text.ts";
import { type GridAxis, type Plane, type Raster, spacingOf, thinned } from "./cells.ts";
import { outline } from "./outline.ts";
import type { Shaded } from "./shading.ts";

/** A set of cells to draw a line round. They are the entries of `raster` that are not 0. */
export interface Border {
  name: string;
  color: string;
  raster: Raster;
}

/** A larger raster is thinned to about this many entries, which is as many as a panel can show. */
const MOST_PIXELS = 250_000;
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
  const { raster } = shaded;
  const aspect = aspectOf(axes);
  const height = Number((raster.rows * aspect).toPrecision(8));
  const [forX, forY] = axes?.map(({ levels }) => Math.ceil(widest(levels.map(coordinateText)))) ?? [];
  const margin = axes
    ? { marginLeft: forY + 32, marginRight: forX / 2 + PADDING, marginTop: PADDING, marginBottom: 36 }
    : { marginLeft: PADDING, marginRight: PADDING, marginTop: PADDING, marginBottom: PADDING };
  const around = { width: margin.marginLeft + margin.marginRight, height: margin.marginTop + margin.marginBottom };
  const across = (frame.width(columns) - around.width) / raster.columns;
  const scale = Math.min(LARGEST_CELL / Math.min(1, aspect), across, (frame.height(480) - around.height) / height);
  const size = { width: scale * raster.columns + around.width, height: scale * height + around.height };

  const stroke = (color: string, pixels: number): string =>
    `fill="none" stroke="${color}" stroke-width="${(pixels / scale).toPrecision(3)}" stroke-linecap="square"`;
  // Each border is thinner than the one under it, so that all show where they coincide.
  const step = Math.min(1.6, 6 / borders.length, scale);
  const traced = borders.map((border) => ({ ...border, ...outline(border.raster, aspect) }));
  const lines = traced.map(({ name, color, path }, i) =>
    `<path d="${path}" ${stroke(color, LINE + step * (borders.length - 1 - i))}><title>${
      escapeMarkup(name)
    }</title></path>`
  );
  const box = `width="${raster.columns}" height="${height}"`;
  const crisp = 'preserveAspectRatio="none" image-rendering="optimizeSpeed" style="image-rendering:pixelated"';
  const ground = `<image ${box} ${crisp} href="${bitmap(shaded)}"/><rect ${box} ${stroke(GREY, 1)}/>`;
  const cells = `<g transform="scale(${scale.toPrecision(5)})">${ground}${lines.join("")}</g>`;
  const written = shaded.isWritten ? valuesIn(raster, { width: scale, height: scale * aspect }) : "";
  const scales = axes && { x: scaleOf(axes[0], size.width / (forX + 20)), y: scaleOf(axes[1], scale * height / 28) };
  const rulers = scales ? panel({ ...size, ...margin, ...scales }).content : "";
  const content = `${rulers}<g transform="translate(${margin.marginLeft},${PADDING})">${cells}${written}</g>`;
  const remarks = [traced.some(({ side }) => side > 1) && "Borders too ragged to draw are traced coarsely."];
  return { width: Math.floor(size.width), height: Math.ceil(size.height), content, remarks };
}

/** A PNG with a pixel for each cell. A rectangle for each would take a hundred times the bytes. */
function bitmap({ raster, colorOf }: Shaded): string {
  const { columns, rows, data } = thinned(raster, Math.ceil(Math.sqrt(raster.data.length / MOST_PIXELS)));
  const colors = Array.from(data, (value) => colorOf(value));
  const palette = [...new Set(colors)];
  const pixels = Uint8Array.from(colors, (color) => palette.indexOf(color));
  const png = encode({ width: columns, height: rows, data: pixels, channels: 1, palette: palette.map(channels) });
  return dataUrl("image/png", png);
}

/** Each cell's value, written in it, if there is room for them all. */
function valuesIn({ columns, data }: Raster, { width, height }: Size): string {
  if (width < SMALLEST_WITH_VALUE.width || height < SMALLEST_WITH_VALUE.height) return "";
  const texts = Array.from(data, (value) => numeral(value));
  if (widest(texts) > width - 2 * LINE) return "";
  const centre = (place: number, side: number): number => Math.round(side * (Math.floor(place) + 0.5));
  const written = texts.map((text, i) => textAt(centre(i % columns, width), centre(i / columns, height), text));
  return `<g text-anchor="middle">${written.join("")}</g>`;
}

/** An axis with at most about `most` round coordinates, no closer than the blocks are. */
function scaleOf({ name, levels }: GridAxis, most: number): Plot.ScaleOptions {
  const half = (spacingOf(levels) ?? 1) / 2;
  const axis = axisOver(name, [levels[0] - half, levels.at(-1)! + half], Math.max(2, Math.min(most, levels.length)));
  return { ...axis, ...levels.length <= 2 && { ticks: levels }, tickFormat: coordinateText, tickSize: 4 };
}

/** A coordinate as a file has it, without the commas of a numeral. */
function coordinateText(coordinate: number): string {
  return String(Number(coordinate.toPrecision(12))).replace("-", "−");
}
