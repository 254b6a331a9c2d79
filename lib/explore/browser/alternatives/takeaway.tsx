/** What a reader takes from a page: files, and the call or the command that gives what is shown. */
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { forSpreadsheets } from "../../../io/answers/csv.ts";
import { FILE_TO_NAME, KEPT_FILE, type Recipe } from "../../questions/recipe.ts";
import { Button } from "../shell/fields.tsx";
import type { Board } from "./rows.ts";

type Writer<E> = (solutions: E[][]) => string;

interface TakeawayProps<E> {
  board: Board<E>;
  recipe(): Recipe;
  toCsv: Writer<E>;
  toGeoJson?: Writer<E>;
}

export function Takeaway<E>({ board, recipe, toCsv, toGeoJson }: TakeawayProps<E>): JSX.Element | null {
  const [open, setOpen] = useState<{ part: keyof Recipe; copied?: string }>();
  const listing = useRef<HTMLPreElement>(null);
  const { kind: { noun }, rows } = board;
  if (rows.length === 0) return null;
  const all = rows.map(({ solution }) => solution);
  const kept = all.filter((_, i) => rows[i].isKept);
  const saveTable = (name: string, solutions: E[][]) => save(name, "text/csv", forSpreadsheets(toCsv(solutions)));

  // A notebook may deny its frames the clipboard. The text is then left selected.
  async function copy(part: keyof Recipe): Promise<void> {
    const text = recipe()[part];
    setOpen({ part });
    try {
      await navigator.clipboard.writeText(text);
      setOpen({ part, copied: text });
    } catch {
      requestAnimationFrame(() => getSelection()?.selectAllChildren(listing.current!));
    }
  }

  const text = open && recipe()[open.part];
  return (
    <footer>
      <div class="buttons">
        <Button disabled={!board.session.isCurrent} onClick={() => saveTable(`${noun}s.csv`, all)}>Download CSV</Button>
        {toGeoJson && (
          <Button
            disabled={!board.session.isCurrent}
            onClick={() => save(`${noun}s.geojson`, "application/geo+json", toGeoJson(all))}
          >
            Download GeoJSON
          </Button>
        )}
        <Button disabled={!board.session.isCurrent} onClick={() => copy("call")}>Copy the call</Button>
        <Button disabled={!board.session.isCurrent} onClick={() => copy("command")}>Copy the command</Button>
        <span class="muted" role="status">{text && open.copied === text && "Copied."}</span>
      </div>
      {open && <pre ref={listing} tabIndex={0}>{text}</pre>}
      {open?.part === "command" && text!.includes(` ${FILE_TO_NAME} `) && (
        <p class="muted">In place of {FILE_TO_NAME}, put your file and any flags that it needs to be read.</p>
      )}
      {open?.part === "command" && kept.length > 0 && (
        <p>
          It reads the kept ones from a file.{" "}
          <Button disabled={!board.session.isCurrent} onClick={() => saveTable(KEPT_FILE, kept)}>
            Download {KEPT_FILE}
          </Button>
        </p>
      )}
    </footer>
  );
}

function save(name: string, type: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
}
