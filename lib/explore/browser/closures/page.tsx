/** The page of closures. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted } from "../../../base/text.ts";
import type { Id } from "../../../graph/ids.ts";
import { closuresToCsv, placeInGrid } from "../../../io/answers/closure_table.ts";
import { type ClosuresData, itemName } from "../../questions/closures.ts";
import { closuresRecipe } from "../../questions/recipe.ts";
import { type Answer, hastened, type PageRequest } from "../../questions/request.ts";
import { Rules, SearchControls } from "../alternatives/controls.tsx";
import { type Rule, type SolutionKind, useBoard } from "../alternatives/rows.ts";
import { type Column, Table } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Verdict } from "../alternatives/verdict.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { useSession } from "../shell/session.ts";
import { figure } from "../shell/words.ts";
import { Grid, Thumbnail } from "./grid.tsx";
import { Items } from "./items.tsx";
import { type SectionAxis, sectionOf } from "./section.ts";

interface ChosenPlane {
  axis: SectionAxis;
  position: number;
}

export function ClosuresPage({ data }: { data: ClosuresData }): JSX.Element {
  const { title, closure: { values }, grid } = data;
  const session = useSession<PageRequest<Id>, Answer<Id>>(data, hastened);
  const kind = useMemo(() => kindOf(data), [data]);
  const board = useBoard(kind, session);
  const [rule, setRule] = useState<Rule>("require");
  const [plane, setPlane] = useState(() => richestPlane(data, firstAxis(grid)));
  const section = useMemo(() => grid && sectionOf(grid, plane.axis, plane.position), [plane]);
  const { shown } = session;

  const columns: Column<Id>[] = [{
    heading: grid ? "Cells" : "Items",
    cell: ({ solution }) => figure(solution.length),
  }];
  if (section) {
    columns.push({
      heading: "Shape",
      isWide: true,
      cell: (row) => <Thumbnail section={section} row={row} rows={board.rows} />,
    });
  }
  const count = Array.isArray(values) ? values.length : values.size;
  const size = grid ? `${grid.filter((n) => n > 1).join(" × ")} cells.` : `${counted(count, "item")}.`;
  const hint = grid
    ? "Click a cell to keep it in or out, and again to free it."
    : "Keep an item in or out, in the list.";
  const answer = (
    <>
      <Verdict board={board} />
      <Table board={board} columns={columns} />
    </>
  );
  return (
    <Frame
      title={title}
      subtitle={shown ? `${size} The best set is worth ${figure(shown.answer.best)}.` : size}
      session={session}
    >
      <div class="workbench">
        <div class="controls">
          <SearchControls board={board} />
          {grid?.every((n) => n > 1) && <PlanePicker data={data} plane={plane} setPlane={setPlane} />}
          {grid && (
            <Choice<Rule>
              label="A click keeps a cell"
              value={rule}
              choices={[["require", "In"], ["forbid", "Out"]]}
              onChange={setRule}
            />
          )}
          <Rules board={board} words={{ require: "In", forbid: "Out" }} hint={hint} />
        </div>
        {section
          ? (
            <div class="stage">
              <Grid board={board} grid={grid!} values={values as number[]} section={section} rule={rule} />
              <p class="corner low tip key ramp">
                loss <span /> gain
              </p>
            </div>
          )
          : (
            <div class="stack">
              {answer}
              <Items board={board} values={values} />
            </div>
          )}
      </div>
      {section && answer}
      <Takeaway
        board={board}
        recipe={() => closuresRecipe(data, shown!.request)}
        toCsv={(sets) => closuresToCsv(sets, data)}
      />
    </Frame>
  );
}

function kindOf({ closure: { values, bonds }, grid }: ClosuresData): SolutionKind<Id> {
  const keyOf: (id: Id) => Id = Array.isArray(values) ? Number : String;
  function valueOf(set: Id[]): number {
    const keys = new Set(set.map(keyOf));
    let value = 0;
    for (const [id, worth] of values.entries()) if (keys.has(keyOf(id))) value += worth;
    for (let b = 0; b < bonds.from.length; b++) {
      if (keys.has(keyOf(bonds.from[b])) !== keys.has(keyOf(bonds.to[b]))) value -= bonds.weight[b];
    }
    return value;
  }
  return {
    noun: "set",
    elementNouns: grid ? ["cell", "cells"] : ["item", "items"],
    valueName: "Value",
    sense: "max",
    comparedBy: "distance",
    keyOf,
    describe: (id) => itemName(id, grid),
    valueOf,
  };
}

/** Looks along an axis on which the grid is flat, and otherwise along y. */
function firstAxis(grid: readonly number[] = []): SectionAxis {
  return ([2, 1, 0] as const).find((axis) => grid[axis] === 1) ?? 1;
}

/** The plane with the most to gain, where the sets are likeliest to show. */
function richestPlane({ closure: { values }, grid }: ClosuresData, axis: SectionAxis): ChosenPlane {
  if (!grid) return { axis, position: 0 };
  const gains = new Array<number>(grid[axis]).fill(0);
  for (const [cell, value] of values.entries()) gains[placeInGrid(Number(cell), grid)[axis]] += Math.max(0, value);
  return { axis, position: gains.indexOf(Math.max(...gains)) };
}

function PlanePicker(
  { data, plane, setPlane }: { data: ClosuresData; plane: ChosenPlane; setPlane(plane: ChosenPlane): void },
): JSX.Element {
  const last = data.grid![plane.axis] - 1;
  return (
    <div>
      <Dial
        label={`Section at ${"xyz"[plane.axis]}`}
        about="Position of the section"
        value={plane.position}
        most={last}
        limit={last}
        onChange={(position) => setPlane({ ...plane, position })}
      />
      <Choice<SectionAxis>
        label="Seen along"
        value={plane.axis}
        choices={[[0, "x"], [1, "y"], [2, "z, from above"]]}
        onChange={(axis) => setPlane(richestPlane(data, axis))}
      />
    </div>
  );
}
