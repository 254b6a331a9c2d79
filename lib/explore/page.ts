/** A page is one HTML file: its data, the script that draws it, and the script of the Worker that solves. */
import { uneval } from "devalue";
import { gzipSync, strFromU8, strToU8 } from "fflate";
import { wrong } from "../base/checks.ts";
import { DISPLAY } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { escapeMarkup } from "../base/text.ts";
import { type Figure, Frame, image } from "../plot/drawing/figure.ts";
import { LOADER, SCRIPT, STYLE, WORKER } from "./bundle.ts";
import type { PageData } from "./data.ts";

/** A live page. As the last value of a Jupyter cell, it shows itself. */
export interface Page {
  /** A complete HTML file, which asks nothing of the network. */
  readonly html: string;
  /** The line at its top. */
  readonly title: string;
}

/** Options that every page takes. */
export interface PageOptions {
  /** Replaces the page's own title. */
  title?: string;
}

/** Whatever the data holds, the page can neither load nor send anything. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; worker-src blob:";

const STILL_HINT = "This is a still picture. Choose Run ▸ Run All Cells, or trust the notebook, to make it live.";

export function pageOf(data: PageData): Page {
  const { title } = data;
  if (typeof title !== "string") throw wrong("Cannot make the page", "title", title, "a string");
  return { html: documentOf(data), title };
}

/** Lets a page show itself in Jupyter. `still` draws what a notebook shows where it may run no script. */
export function withStill(page: Page, still: () => Figure): Page {
  const { html, title } = page;
  const display = (): Record<string, string> => {
    const figure = stillOrRefusal(title, still);
    return { "text/html": embedded(html, figure), "image/svg+xml": figure.svg, "text/plain": title };
  };
  return Object.defineProperty(page, DISPLAY, { value: display });
}

/** The opening request may have no answer. The page then opens all the same, and says why, as does its figure. */
function stillOrRefusal(title: string, still: () => Figure): Figure {
  try {
    return still();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const content = { title, caption: [`${error.reason}.`], keys: [], panels: [], columns: 1 };
    return new Frame("explorePage()", {}).figure(content);
  }
}

/** `uneval` writes every "<" as an escape, so no name can end the script. */
function documentOf(data: PageData): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeMarkup(data.title)}</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page solves as you change it, which needs JavaScript.</noscript>
<script>const pageData = ${uneval(data)};</script>
<script id="worker" type="text/plain">${WORKER}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

/**
 * The still figure, with the page compressed beside it. Once the image loads, its handler puts the page in its place.
 * An untrusted notebook and GitHub strip the handler, which leaves the figure.
 */
function embedded(html: string, figure: Figure): string {
  const packed = btoa(strFromU8(gzipSync(strToU8(html), { mtime: 0 }), true));
  const handler = escapeMarkup(`const still = this.parentElement; ${LOADER}`);
  const picture = image(figure, ` onload="${handler}"`);
  return `<div data-page="${packed}">${picture}<p><small>${STILL_HINT}</small></p></div>`;
}
