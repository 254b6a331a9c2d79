/** What is around every page: its title, undo and reset, progress, and why a request has no answer. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./fields.tsx";
import type { Session } from "./session.ts";
import { toned } from "./theme.ts";

interface FrameProps {
  title: string;
  subtitle: string;
  session: Omit<Session<unknown, unknown>, "change">;
  /** What the reader must still do. It takes the place of the refusal. */
  prompt?: string;
  children: ComponentChildren;
}

export function Frame({ title, subtitle, session, prompt, children }: FrameProps): JSX.Element {
  const { isSolving, progress, refusal, shown, canUndo, undo, reset } = session;
  useEffect(() => undoByKeyboard(undo), []);
  useEffect(keepFocus, []);
  return (
    <main aria-busy={isSolving} class={isSolving && shown?.request !== session.request ? "stack outdated" : "stack"}>
      <header>
        <div class="row">
          <h1 class="grow">{title}</h1>
          <Button disabled={!canUndo} onClick={undo}>Undo</Button>
          <Button disabled={!canUndo} onClick={reset}>Reset</Button>
        </div>
        <p class="muted">{subtitle}</p>
        {isSolving && (
          <label class="solving row muted">
            {progress?.stage ?? "solving"}… <progress value={progress?.fraction ?? 0} />
          </label>
        )}
      </header>
      {refusal && (
        <div class="refusal row" style={toned(prompt ? "--accent" : "--bad")} role="alert">
          <p class="grow">{prompt ?? refusal}. {shown && <span class="muted">The last answer is still shown.</span>}</p>
          {shown && canUndo && <Button onClick={undo}>Take it back</Button>}
        </div>
      )}
      {children}
    </main>
  );
}

/** Ctrl+Z undoes a step, except in a search field that has text of its own to undo. */
function undoByKeyboard(undo: () => void): void {
  addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, shiftKey, target } = event;
    const isSearching = target instanceof HTMLInputElement && target.type === "search" && target.value !== "";
    if (key.toLowerCase() !== "z" || !(ctrlKey || metaKey) || shiftKey || isSearching) return;
    event.preventDefault();
    undo();
  });
}

/** When a new answer removes the element that has the focus, the focus passes to the nearest one around it. */
function keepFocus(): void {
  let path: HTMLElement[] = [];
  addEventListener("focusin", (event) => path = event.composedPath().filter((node) => node instanceof HTMLElement));
  new MutationObserver(() => {
    if (document.activeElement !== document.body || path[0]?.isConnected !== false) return;
    const survivor = path.find(({ isConnected }) => isConnected)!;
    if (survivor.tabIndex < 0) survivor.tabIndex = -1;
    survivor.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}
