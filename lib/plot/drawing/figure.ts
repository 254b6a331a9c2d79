/** A figure is one self-contained SVG: a title, a legend, a grid of panels and a caption, on white. */
import { checkInteger, checkKeys, checkObject, wrong } from "../../base/checks.ts";
import { DISPLAY } from "../../base/display.ts";
import { InputError } from "../../base/errors.ts";
import { escapeMarkup, shorten } from "../../base/text.ts";
import { MUTED, PAPER } from "./colors.ts";
import { type Key, legend } from "./legend.ts";
import { checkNumbers } from "./numbers.ts";
import { type Heading, type Panel, stacked } from "./panel.ts";
import { FONT, numeral, textAt, textWidth, wrap } from "./text.ts";

/** A finished picture. As the last value of a Jupyter cell, it shows itself. */
export interface Figure {
  /** A complete SVG file, with the title, legend and caption, on a white background. */
  readonly svg: string;
  /** The line above the picture. */
  readonly title: string;
  /** The text below the picture, which also says if anything was left out. */
  readonly caption: string;
}

/** Options that every figure takes. */
export interface FigureOptions {
  /** Replaces the figure's own title. An empty string leaves it out. */
  title?: string;
  /** Replaces the figure's own caption. An empty string leaves it out. */
  caption?: string;
  /** The whole figure's width in pixels, from 400 to 10,000. Default: 800, or what a wide diagram needs. */
  width?: number;
  /** Each panel's height in pixels, from 80 to 10,000. Default: what suits the content. */
  height?: number;
}

/** The flow on each arc, or a result that has it. */
export type Flow = readonly number[] | { flow: readonly number[] };

/** Sentences. Those that do not apply are false. */
export type Caption = (string | false)[];

/** What a figure shows under its title. */
export interface View {
  caption: Caption;
  /** Those that do not apply are false. */
  keys: (Key | false)[];
  panels: Panel[];
  /** Default: all the panels stand in one row. */
  columns?: number;
  /** Further rows of panels, each of which shares the width evenly. */
  below?: Panel[][];
}

const MARGIN = 16;
const GUTTER = 16;
const HEADING = 24;
const WIDTH = 800;

/** The checked options of one figure, which give its panels their size and then frame them. */
export class Frame {
  /** How this figure's errors begin. */
  readonly failure: string;
  readonly #usage: string;
  readonly #options: FigureOptions;

  /** `usage` is a call that draws the figure, whose name says what that is. `names` are its own options. */
  constructor(usage: string, options: FigureOptions, names: string[] = []) {
    this.failure = `Cannot draw the ${usage.split("(")[0].match(/[A-Z][a-z]+/g)!.join(" ").toLowerCase()}`;
    this.#usage = usage;
    this.#options = options;
    if (Array.isArray(options) || isResult(options)) throw this.misuse("the last argument", "options");
    checkObject(this.failure, "the options argument", options);
    checkKeys(this.failure, "option", options, [...names, "title", "caption", "width", "height"]);
    const { title = "", caption = "", width, height } = options;
    if (typeof title !== "string") throw wrong(this.failure, "title", title, "a string");
    if (typeof caption !== "string") throw wrong(this.failure, "caption", caption, "a string");
    if (width !== undefined) checkInteger(this.failure, "width", width, 400, 10_000);
    if (height !== undefined) checkInteger(this.failure, "height", height, 80, 10_000);
  }

  /** The error for an argument of the wrong kind, which shows the call that works. */
  misuse(argument: string, need: string): InputError {
    return new InputError(`${this.failure}: ${argument} must be ${need}, as in ${this.#usage}`, { option: argument });
  }

  /** The width of each panel in a row of `columns`. */
  width(columns = 1): number {
    return columnWidth(this.#options.width ?? WIDTH, columns);
  }

  /** How many of `count` panels to put in a row, so that rows are even and each panel has `least` pixels. */
  columns(count: number, least: number): number {
    const most = Math.max(1, Math.floor((this.width() + GUTTER) / (least + GUTTER)));
    return Math.ceil(count / Math.ceil(count / most)) || 1;
  }

  /** The height of each panel: the one asked for, or else the one that suits. */
  height(suited: number): number {
    return this.#options.height ?? Math.round(suited);
  }

  /** Refuses more of something than can be read, or drawn in a moment. */
  limit(count: number, most: number, things: string, advice: string): void {
    if (count <= most) return;
    throw new InputError(`${this.failure}: there are more than ${numeral(most)} ${things}; ${advice}`, {
      code: "too-large",
    });
  }

  /** A finite number for each of `count` things: `given` itself, or its field `name`. */
  numbers(name: string, given: unknown, count: number, thing: string): number[] {
    const values = Array.isArray(given) ? given : Object(given)[name];
    if (!Array.isArray(values)) throw this.misuse(`the ${name}`, `a number for each ${thing}, or a result with them`);
    checkNumbers(this.failure, name, values, count, thing);
    return values;
  }

  figure(content: View & { title: string }): Figure {
    const { keys, panels, columns = panels.length, below = [] } = content;
    const sentences = new Set([
      ...content.caption,
      ...[panels, ...below].flat().flatMap(({ remarks = [] }) => remarks),
    ]);
    const { title = content.title, caption = [...sentences].filter(Boolean).join(" ") } = this.#options;
    const needed = Math.max(...panels.map(({ width }) => width)) * columns + GUTTER * (columns - 1) + 2 * MARGIN;
    const width = this.#options.width ?? Math.max(WIDTH, Math.ceil(needed));
    const inner = columnWidth(width, 1);
    const parts = [
      paragraph(title, inner, { size: 16, bold: true }),
      legend(keys.filter((key) => key !== false), inner),
      ...inRows(panels, columns).map((each) => row(each, columnWidth(width, columns))),
      ...below.map((each) => row(each, columnWidth(width, each.length))),
      paragraph(caption, inner, { size: 12, color: MUTED }),
    ];
    return displayable({ svg: page(stacked(parts, 6), width, title), title, caption });
  }
}

function columnWidth(width: number, columns: number): number {
  return Math.floor((width - 2 * MARGIN - GUTTER * (columns - 1)) / columns);
}

export function inRows<T>(items: T[], columns: number): T[][] {
  return Array.from(
    { length: Math.ceil(items.length / columns) },
    (_, i) => items.slice(i * columns, (i + 1) * columns),
  );
}

/** Whether a value is the result of a question, which is easily passed in the place of the options. */
function isResult(value: unknown): boolean {
  return ["certificate", "best", "flow"].some((field) => field in Object(value));
}

function moved(x: number, y: number, content: string, scale = 1): string {
  return `<g transform="translate(${x},${y})${scale < 1 ? ` scale(${scale.toFixed(4)})` : ""}">${content}</g>`;
}

function paragraph(text: string, width: number, style: { size: number; color?: string; bold?: boolean }): Panel {
  const lines = wrap(text, style.bold ? width / 1.1 : width, style.size);
  const step = style.size + 5;
  const content = lines.map((line, i) => textAt(0, (i + 0.5) * step, line, style)).join("");
  return { width, height: lines.length * step, content };
}

/** Panels side by side. Each is centred in its cell, and shrunk if it is too wide. */
function row(panels: Panel[], cell: number): Panel {
  const headingRows = panels.map(({ heading }) => heading && headingRow(heading, cell));
  const top = Math.max(...headingRows.map((each) => each?.height ?? 0));
  let height = 0;
  let content = "";
  for (const [i, panel] of panels.entries()) {
    const scale = Math.min(1, cell / panel.width);
    const left = Math.round((cell - scale * panel.width) / 2);
    const drawn = (headingRows[i]?.content ?? "") + moved(left, top, panel.content, scale);
    content += moved(i * (cell + GUTTER), 0, `<g aria-label="panel">${drawn}</g>`);
    height = Math.max(height, Math.ceil(top + scale * panel.height));
  }
  return { width: cell * panels.length, height, content };
}

/** A panel's name, with its note beside it if there is room, and else below. */
function headingRow({ name, color, note = "" }: Heading, width: number): Panel {
  const swatch = color ? `<rect y="6" width="12" height="12" rx="2" fill="${color}"/>` : "";
  const indent = color ? 18 : 0;
  const shown = shorten(name, Math.floor((width - indent) / 7));
  const named = swatch + textAt(indent, 12, shown, { size: 13, bold: true });
  const end = indent + Math.ceil(textWidth(shown, 14.3)) + 8;
  if (!note || end + textWidth(note) <= width) {
    return { width, height: HEADING, content: named + (note && textAt(end, 12, note, { color: MUTED })) };
  }
  return stacked([{ width, height: HEADING - 3, content: named }, paragraph(note, width, { size: 12, color: MUTED })]);
}

/** A whole file. XML has no way to write most control characters, so they become U+FFFD. */
function page({ content, ...parts }: Panel, width: number, title: string): string {
  const body = moved(MARGIN, MARGIN - 4, content);
  const height = parts.height + MARGIN + 2;
  const size = `width="${width}" height="${height}"`;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="${FONT}">` +
    `<title>${escapeMarkup(title)}</title><rect ${size} rx="6" fill="${PAPER}"/>${body}</svg>`;
  return svg.replace(/(?![\t\n])[\p{Control}\p{Surrogate}\ufffe\uffff]/gu, "\ufffd") + "\n";
}

/** The figure as an HTML image. Unlike inline SVG, an image shows in a notebook that is not yet trusted. */
export function image({ svg, title, caption }: Figure, attributes = ""): string {
  const source = dataUrl("image/svg+xml", new TextEncoder().encode(svg));
  const alt = escapeMarkup([title, caption].filter(Boolean).join(". "));
  return `<img src="${source}" alt="${alt}" style="max-width:100%;height:auto"${attributes}>`;
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

/** Lets Jupyter show a figure: as `html` where it can, and otherwise as SVG or as its words. */
export function displayable(figure: Figure, html: () => string = () => image(figure)): Figure {
  const { svg, title, caption } = figure;
  const bundle = () => ({ "text/html": html(), "image/svg+xml": svg, "text/plain": `${title}\n${caption}` });
  return Object.defineProperty({ svg, title, caption }, DISPLAY, { value: bundle });
}
