/** Runs in a trusted notebook, and puts a live page in the place of its still figure. */
import type { FromHost, ToHost } from "./shell/host.ts";

/** The element that holds the figure, and the compressed page as an attribute. */
declare const still: HTMLElement;

async function unpack(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

function frameFor(html: string): HTMLIFrameElement {
  const frame = document.createElement("iframe");
  frame.title = "A live page";
  frame.sandbox.add("allow-scripts", "allow-downloads");
  frame.allow = "clipboard-write *";
  frame.style.cssText = "display: block; width: 100%; height: 640px; border: 0";
  frame.srcdoc = html;
  return frame;
}

/** The page follows the notebook's theme, and the frame follows the page's height. */
function connect(frame: HTMLIFrameElement): void {
  const tellTheme = (): void => {
    const { jpThemeLight } = document.body.dataset;
    if (jpThemeLight) frame.contentWindow?.postMessage({ isDark: jpThemeLight === "false" } satisfies FromHost, "*");
  };
  frame.addEventListener("load", tellTheme);
  new MutationObserver(tellTheme).observe(document.body, { attributeFilter: ["data-jp-theme-light"] });

  // This runs as an image's handler, where a bare `addEventListener` would be the image's own.
  globalThis.addEventListener("message", ({ source, data }: MessageEvent<ToHost>) => {
    if (source !== frame.contentWindow) return;
    if ("height" in data) frame.style.height = `${data.height}px`;
    else pressSave(data.save === "meta");
  });
}

/** Keys that are pressed inside a frame do not reach the notebook. */
function pressSave(metaKey: boolean): void {
  const keys = { key: "s", code: "KeyS", keyCode: 83, ctrlKey: !metaKey, metaKey };
  still.dispatchEvent(new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true }));
}

unpack(still.dataset.page!).then((html) => {
  const frame = frameFor(html);
  connect(frame);
  still.style.width = "100%";
  still.replaceChildren(frame);
});
