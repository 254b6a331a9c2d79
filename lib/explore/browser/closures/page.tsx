/** The page of closures: a grid if there is one, and otherwise a list. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import type { ClosureInput } from "../../../ask/request.ts";
import { capitalised } from "../../../ask/sentences.ts";
import { counted } from "../../../base/text.ts";
import type { Id } from "../../../graph/ids.ts";
import { Cells, type SectionPlane, spacingOf } from "../../../plot/grids/cells.ts";
import { type AskingData, cellGridOf } from "../../data.ts";
import { type Board, keysOf, useBoard } from "../alternatives/board.ts";
import { Legend } from "../alternatives/margins.tsx";
import { Rules, type Sense } from "../alternatives/rules.tsx";
import { comparison, type TableColumn } from "../alternatives/table.tsx";
import { Workbench } from "../alternatives/workbench.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { Differences, Grid, type Masks } from "./grid.tsx";
import { Items } from "./items.tsx";

/** A plane through a solid model. Its coordinate may lie between two blocks, and the nearer is then shown. */
interface Section {
  axis: number;
  coordinate: number;
}

const WORDS = { require: "In", forbid: "Out" };

export function ClosuresPage({ data }: { data: AskingData<ClosureInput> }): JSX.Element {
  const board = useBoard<Id>(data);
  return data.input.grid
    ? <GridPage board={board} input={data.input} />
    : <ListPage board={board} input={data.input} />;
}

function ListPage({ board, input }: { board: Board<Id>; input: ClosureInput }): JSX.Element {
  const values = input.closure.values as number[] | Map<Id, number>;
  const size = counted(Array.isArray(values) ? values.length : values.size, "item");
  const { unit, element } = board.answer?.terms ?? {};
  const difference = unit?.[0] === element?.[0] &&
    comparison(board, "Differs from", Math.min, (a, b) => keysOf(a).symmetricDifference(keysOf(b)).size);
  const controls = <Rules board={board} words={WORDS} hint="Keep an item in or out, in the list." />;
  return (
    <Workbench board={board} subtitle={`${size}.`} controls={controls} columns={[difference, ...sizeColumns(board)]}>
      <Items board={board} values={values} />
    </Workbench>
  );
}

/** A pit's ore and waste, or else how many elements a set has. */
function sizeColumns({ answer }: Board<Id>): TableColumn<Id>[] {
  const { terms, ore, waste } = answer ?? {};
  if (!ore) {
    return [{
      heading: capitalised(terms?.element[1] ?? "items"),
      cell: (row) => numeral(row.solution.length),
    }];
  }
  return Object.entries({ Ore: ore, Waste: waste! }).map(([heading, counts]) => (
    { heading, cell: ({ place }) => place === undefined ? "–" : numeral(counts[place]) }
  ));
}

function GridPage({ board, input }: { board: Board<Id>; input: ClosureInput }): JSX.Element {
  const { answer, rows } = board;
  const cells = useMemo(() => new Cells("Cannot show the cells", cellGridOf(input)), [input]);
  const masks = useMemo((): Masks => {
    const maskOf = (set: unknown[]): Uint8Array => cells.maskOf({ name: "a set", elements: set.map(Number) });
    return { rows: rows.map(({ solution }) => maskOf(solution)), best: maskOf(answer?.optimum ?? []) };
  }, [rows]);
  const [sense, setSense] = useState<Sense>("require");
  const [picked, pick] = useState<Section>();
  const opening = useMemo(() => cells.isFlat ? undefined : busiestSection(cells, masks, 1), [answer !== undefined]);
  const section = picked ?? opening;
  const plane = useMemo(() => cells.plane(section && nearestPlane(cells, section), []), [section]);

  const changes = useMemo(() => masks.rows.map((mask) => changesFrom(masks.best, mask)), [masks]);
  const dropped = <i class="swatch" style={toned("--ink")} />;
  const columns: TableColumn<Id>[] = [
    ...sizeColumns(board),
    { heading: "Adds", cell: ({ index }) => numeral(changes[index].added) },
    { heading: "Drops", cell: ({ index }) => numeral(changes[index].dropped) },
    {
      heading: <>Where it differs from the best{!cells.isFlat && ", from above"}; {dropped} is dropped</>,
      isWide: true,
      cell: ({ index, color }) => (
        <Differences {...{ cells, plane, color }} mask={masks.rows[index]} best={masks.best} />
      ),
    },
  ];
  const controls = (
    <>
      {section && <SectionPicker {...{ cells, masks, section, pick }} />}
      <Choice<Sense>
        label="A click keeps a cell"
        value={sense}
        choices={[["require", "In"], ["forbid", "Out"]]}
        onChange={setSense}
      />
      <Rules board={board} words={WORDS} hint="Click a cell to keep it in or out, and again to free it." />
    </>
  );
  const stage = (
    <>
      <Grid {...{ board, cells, plane, masks, sense }} />
      <Legend answer={answer}>
        loss <i class="swatch ramp" /> gain; the best is dashed
      </Legend>
    </>
  );
  const subtitle = `${cells.size.filter((n) => n > 1).join(" × ") || 1} cells.`;
  return <Workbench {...{ board, subtitle, controls, columns, stage }} />;
}

function changesFrom(best: Uint8Array, mask: Uint8Array): { added: number; dropped: number } {
  let added = 0;
  let dropped = 0;
  for (let cell = 0; cell < mask.length; cell++) {
    if (mask[cell] > best[cell]) added++;
    if (mask[cell] < best[cell]) dropped++;
  }
  return { added, dropped };
}

/** The section across an axis in which the sets differ most from the best, or failing that has the most to gain. */
function busiestSection({ size, axes, values }: Cells, { rows, best }: Masks, axis: number): Section {
  const stride = [1, size[0], size[0] * size[1]][axis];
  const planes = axes[axis].levels.map((coordinate) => ({ coordinate, differences: 0, gain: 0 }));
  for (let cell = 0; cell < best.length; cell++) {
    const plane = planes[Math.floor(cell / stride) % size[axis]];
    plane.gain += Math.max(0, values![cell]);
    for (const mask of rows) plane.differences += mask[cell] ^ best[cell];
  }
  const [{ coordinate }] = planes.sort((a, b) => b.differences - a.differences || b.gain - a.gain);
  return { axis, coordinate };
}

function nearestPlane({ axes }: Cells, { axis, coordinate }: Section): SectionPlane {
  const { name, levels } = axes[axis];
  const nearest = levels.reduce((a, b) => Math.abs(b - coordinate) < Math.abs(a - coordinate) ? b : a);
  return { [name]: nearest } as SectionPlane;
}

function SectionPicker(
  { cells, masks, section, pick }: { cells: Cells; masks: Masks; section: Section; pick(section: Section): void },
): JSX.Element {
  const { name, levels } = cells.axes[section.axis];
  return (
    <div class="stack">
      <Dial
        key={name}
        label={`Section at ${name}`}
        about="Position of the section"
        value={section.coordinate}
        least={levels[0]}
        most={levels.at(-1)!}
        limit={levels.at(-1)}
        step={spacingOf(levels)}
        onChange={(coordinate) => pick({ ...section, coordinate })}
      />
      <Choice
        label="Seen along"
        value={section.axis}
        choices={[[0, "x"], [1, "y"], [2, "z, from above"]]}
        onChange={(axis) => pick(busiestSection(cells, masks, axis))}
      />
    </div>
  );
}
