/** What a page has to do with whatever holds it: a browser's tab, or a notebook's frame. */
import { setTheme } from "./theme.ts";

export type ToHost = { height: number } | { save: "ctrl" | "meta" };

export interface FromHost {
  isDark: boolean;
}

export const IS_EMBEDDED: boolean = parent !== self;

export function joinHost(): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const followSystem = (): void => setTheme(prefersDark.matches);
  followSystem();
  prefersDark.addEventListener("change", followSystem);
  if (!IS_EMBEDDED) return;

  const tell = (message: ToHost): void => parent.postMessage(message, "*");
  document.documentElement.classList.add("embedded");
  new ResizeObserver(() => tell({ height: document.body.offsetHeight + 1 })).observe(document.body);
  addEventListener("message", ({ source, data }: MessageEvent<FromHost>) => {
    if (source !== parent || typeof data?.isDark !== "boolean") return;
    prefersDark.removeEventListener("change", followSystem);
    setTheme(data.isDark);
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    tell({ save: event.metaKey ? "meta" : "ctrl" });
  });
}
