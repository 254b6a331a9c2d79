/** Paints a raster as a PNG inside the SVG. A rectangle for each cell would take a hundred times the bytes. */
import { encode } from "fast-png";
import { channels } from "../drawing/colors.ts";
import { dataUrl } from "../drawing/figure.ts";
import { coarsened, type Raster, scaled } from "./cells.ts";

/** A larger raster is averaged down to about this many entries, which is as many as a panel can show. */
const MOST_PIXELS = 120_000;

/** An SVG image in which a cell is one unit wide and `aspect` tall. Each entry of `shades` is a place in `palette`. */
export function bitmap(shades: Raster, palette: readonly string[], aspect: number): string {
  const side = Math.ceil(Math.sqrt(shades.columns * shades.rows / MOST_PIXELS));
  const { columns, rows, data } = coarsened(shades, side);
  const png = encode({
    width: columns,
    height: rows,
    data: new Uint8ClampedArray(data),
    channels: 1,
    palette: palette.map(channels),
  });
  const size = `width="${shades.columns}" height="${scaled(shades.rows, aspect)}" preserveAspectRatio="none"`;
  const crisp = 'image-rendering="optimizeSpeed" style="image-rendering:pixelated"';
  return `<image ${size} ${crisp} href="${dataUrl("image/png", png)}"/>`;
}
