/** What a reader takes from a page: the command's files, and the call or the command that gives them again. */
import { uneval } from "devalue";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { callOf, commandOf, FILE_TO_NAME, GIVEN_FILE, START_FILE } from "../../../ask/recipe.ts";
import type { AnyElement } from "../../../ask/request.ts";
import { csvOf, geoJsonOf } from "../../../ask/tables.ts";
import { Button } from "../shell/fields.tsx";
import type { Board } from "./board.ts";

/** A call may hold all the data. The listing shows this many of its last characters. */
const LONGEST_LISTING = 20_000;

export function Takeaway<E>({ board: { data, answer, session } }: { board: Board<E> }): JSX.Element | null {
  const [copied, setCopied] = useState<{ text: string; isCommand: boolean; of: unknown; isTaken?: boolean }>();
  const listing = useRef<HTMLPreElement>(null);
  if (!answer) return null;
  const { input, command } = data;
  const { request, isCurrent } = session;
  const knowsFiles = !command.includes(FILE_TO_NAME);
  const call = (): string =>
    (knowsFiles ? "" : `const input = ${uneval(input)};\n\n`) + callOf(input, request, command);
  const earlierTables: [string, readonly unknown[] | undefined][] = [
    [GIVEN_FILE, answer.given.map(({ solution }) => solution)],
    [START_FILE, request.start],
  ];

  // A notebook may deny its frames the clipboard. The text is then left selected.
  async function copy(text: string, isCommand: boolean): Promise<void> {
    const isTaken = await navigator.clipboard?.writeText(text).then(() => true, () => false);
    setCopied({ text, isCommand, of: request, isTaken });
    if (!isTaken) requestAnimationFrame(() => getSelection()?.selectAllChildren(listing.current!));
  }
  function action(text: string, onClick: () => void): JSX.Element {
    return <Button key={text} disabled={!isCurrent} onClick={onClick}>{text}</Button>;
  }
  function earlierTable(solutions: readonly unknown[]): string {
    return csvOf(input, { ...answer!, solutions: solutions as AnyElement[][], margins: undefined });
  }

  const name = `${answer.terms.noun}s`;
  const summary = command.includes("--summary");
  const outputs = summary ? ` --summary --out ${name}.csv` : "";
  const hasPlaces = "network" in input && Boolean(input.coordinates?.size);
  const { text = "", isCommand, isTaken } = copied?.of === request && copied || {};
  return (
    <footer class="stack">
      <div class="row wrap">
        {action("Download CSV", () => save(`${name}.csv`, csvOf(input, answer, { summary })))}
        {hasPlaces && action("Download GeoJSON", () => save(`${name}.geojson`, geoJsonOf(input, answer)))}
        {earlierTables.map(([file, solutions = []]) =>
          solutions.length > 0 && (file === GIVEN_FILE || isCommand) &&
          action(`Download ${file}`, () => save(file, earlierTable(solutions)))
        )}
        {action("Copy the call", () => copy(call(), false))}
        {!input.weights && action("Copy the command", () => copy(commandOf(input, request, command) + outputs, true))}
        <span class="muted" role="status">{isTaken && "Copied."}</span>
      </div>
      {text && (
        <pre
          class="panel small"
          ref={listing}
          tabIndex={0}
        >{isTaken ? text.slice(-LONGEST_LISTING) : text}</pre>
      )}
      {isCommand && !knowsFiles && (
        <p class="muted">In place of {FILE_TO_NAME}, put your file and any flags that it needs to be read.</p>
      )}
    </footer>
  );
}

function save(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
}
