import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/fields.tsx";
import { figure } from "../shell/words.ts";

/** The first items of a list, and a button that shows more of them. */
export function useFirst<T>(items: readonly T[], atFirst: number): [T[], JSX.Element | false] {
  const [most, setMost] = useState(atFirst);
  const more = items.length > most && (
    <Button class="link" onClick={() => setMost(most + 200)}>and {figure(items.length - most)} more</Button>
  );
  return [items.slice(0, most), more];
}
