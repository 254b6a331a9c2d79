/** The page of closures. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted } from "../../../base/text.ts";
import type { Id } from "../../../graph/ids.ts";
import { closuresToCsv, placeInGrid } from "../../../io/answers/closure_table.ts";
import type { ClosuresData } from "../../questions/closures.ts";
import { closuresRecipe } from "../../questions/recipe.ts";
import { type Answer, hastened, type Request } from "../../questions/request.ts";
import { Budget, HowMany, Measure, Rules } from "../alternatives/controls.tsx";
import { type Rule, type Subject, useBoard } from "../alternatives/rows.ts";
import { type Column, Table, Verdict } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { useSession } from "../shell/session.ts";
import { figure } from "../shell/words.ts";
import { cellName, Grid, Thumbnail } from "./grid.tsx";
import { Items } from "./items.tsx";
import { type Axis, sectionOf } from "./section.ts";

interface Slice {
  axis: Axis;
  position: number;
}

export function ClosuresPage({ data }: { data: ClosuresData }): JSX.Element {
  const { title, closure: { values }, grid } = data;
  const session = useSession<Request<Id>, Answer<Id>>(data, hastened);
  const subject = useMemo(() => subjectOf(data), [data]);
  const board = useBoard(subject, session);
  const [rule, setRule] = useState<Rule>("require");
  const [slice, setSlice] = useState(() => richestSlice(data, firstAxis(grid)));
  const section = useMemo(() => grid && sectionOf(grid, slice.axis, slice.position), [slice]);
  const { shown } = session;

  const columns: Column<Id>[] = [{
    heading: grid ? "Cells" : "Items",
    cell: ({ solution }) => figure(solution.length),
  }];
  if (section) {
    columns.push({
      heading: "Shape",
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
          <HowMany board={board} />
          <Budget board={board} />
          <Measure board={board} />
          {grid?.every((n) => n > 1) && <Slicer data={data} slice={slice} setSlice={setSlice} />}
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

function subjectOf({ closure: { values, bonds }, grid }: ClosuresData): Subject<Id> {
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
    describe: (id) => grid ? cellName(Number(id), grid) : String(id),
    valueOf,
  };
}

/** Looks along an axis on which the grid is flat, and otherwise along y. */
function firstAxis(grid: readonly number[] = []): Axis {
  return ([2, 1, 0] as const).find((axis) => grid[axis] === 1) ?? 1;
}

/** The slice with the most to gain, where the sets are likeliest to show. */
function richestSlice({ closure: { values }, grid }: ClosuresData, axis: Axis): Slice {
  if (!grid) return { axis, position: 0 };
  const gains = new Array<number>(grid[axis]).fill(0);
  for (const [cell, value] of values.entries()) gains[placeInGrid(Number(cell), grid)[axis]] += Math.max(0, value);
  return { axis, position: gains.indexOf(Math.max(...gains)) };
}

function Slicer(
  { data, slice, setSlice }: { data: ClosuresData; slice: Slice; setSlice(slice: Slice): void },
): JSX.Element {
  const last = data.grid![slice.axis] - 1;
  return (
    <div>
      <Dial
        label={`Section at ${"xyz"[slice.axis]}`}
        about="Position of the section"
        value={slice.position}
        most={last}
        limit={last}
        onChange={(position) => setSlice({ ...slice, position })}
      />
      <Choice<Axis>
        label="Seen along"
        value={slice.axis}
        choices={[[0, "x"], [1, "y"], [2, "z, from above"]]}
        onChange={(axis) => setSlice(richestSlice(data, axis))}
      />
    </div>
  );
}
