/** What is around every page: its title, undo and reset, progress, and why a request has no answer. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./fields.tsx";
import type { Session } from "./session.ts";

interface FrameProps {
  title: string;
  subtitle: string;
  session: Omit<Session<unknown, unknown>, "change">;
  children: ComponentChildren;
}

export function Frame({ title, subtitle, session, children }: FrameProps): JSX.Element {
  const { isSolving, progress, refusal, shown, canUndo, undo, reset } = session;
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).matches("input[type=search], input[type=number]");
      if (event.key === "z" && (event.ctrlKey || event.metaKey) && !isTyping) undo();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  return (
    <main aria-busy={isSolving} class={isSolving && !shown?.isFirstLook ? "outdated" : undefined}>
      <header>
        <h1>{title}</h1>
        <p class="muted">{subtitle}</p>
        {isSolving && (
          <label class="solving">
            {progress?.stage ?? "solving"}…
            <progress value={progress?.fraction ?? 0} />
          </label>
        )}
        <div class="buttons">
          <Button disabled={!canUndo} onClick={undo}>Undo</Button>
          <Button disabled={!canUndo} onClick={reset}>Reset</Button>
        </div>
      </header>
      {refusal && (
        <div class={shown ? "refusal" : "refusal gentle"} role="alert">
          <p>{refusal}. {shown && <span class="muted">The last answer is still shown.</span>}</p>
          {shown && canUndo && <Button onClick={undo}>Take it back</Button>}
        </div>
      )}
      {children}
    </main>
  );
}
