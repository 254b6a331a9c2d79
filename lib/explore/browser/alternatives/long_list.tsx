import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/fields.tsx";
import { figure } from "../shell/words.ts";

/** The first items of a list, and a button that shows more of them. */
export function useFirst<T>(items: readonly T[], atFirst: number, text?: string): [T[], JSX.Element | false] {
  const [most, setMost] = useState(atFirst);
  if (items.length <= most + 1) return [[...items], false];
  const more = (
    <Button class="link" onClick={() => setMost(most + 200)}>
      {text ?? `and ${figure(items.length - most)} more`}
    </Button>
  );
  return [items.slice(0, most), more];
}
