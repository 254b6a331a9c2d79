/** A section or an image: the cells shaded by value, under the outline of each alternative. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Id } from "../../../graph/ids.ts";
import type { Box, Point } from "../../../plot/drawing/geometry.ts";
import { itemName } from "../../questions/closures.ts";
import { Badge } from "../alternatives/controls.tsx";
import {
  type AlternativeRow,
  type Board,
  dividing,
  emphasisOf,
  holders,
  type Rule,
  toggleRule,
} from "../alternatives/rows.ts";
import { Floating } from "../shell/floating.tsx";
import { resolve, toned } from "../shell/theme.ts";
import type { View } from "../shell/view.ts";
import { Viewport } from "../shell/viewport.tsx";
import { figure } from "../shell/words.ts";
import { areaOf, outlineOf, type Section } from "./section.ts";

interface GridProps {
  board: Board<Id>;
  grid: readonly number[];
  values: number[];
  section: Section;
  /** What a click does. */
  rule: Rule;
}

/** Outlines are set this many pixels apart, so that none hides another. */
const STAGGER = 1.7;

export function Grid({ board, grid, values, section, rule }: GridProps): JSX.Element {
  const { rows, lit, point, session: { request } } = board;
  const { width, height, cellAt } = section;
  const [pointed, setPointed] = useState<Point>();
  const whole = useMemo((): Box => ({ at: [width / 2, height / 2], width, height }), [width, height]);
  const scale = useMemo(() => usualSize(values), [values]);
  const paint = useMemo(() => paintCells.bind(null, section, values, scale), [section]);
  const outlines = useMemo(() => rows.map(({ keys }) => outlineOf(section, (cell) => keys.has(cell))), [rows, section]);
  const litRow = lit.length === 1 ? rows[lit[0]] : undefined;
  const litArea = useMemo(() => litRow && areaOf(section, (cell) => litRow.keys.has(cell)), [litRow, section]);
  const required = useMemo(() => placesOf(section, request.require), [section, request.require]);
  const forbidden = useMemo(() => placesOf(section, request.forbid), [section, request.forbid]);

  function onPoint(at?: Point): void {
    const [column, row] = at?.map(Math.floor) ?? [-1, -1];
    const cell = cellAt(column, row);
    if (column !== pointed?.[0] || row !== pointed[1]) setPointed(cell === undefined ? undefined : [column, row]);
    point(dividing(board, cell ?? -1).map(({ index }) => index));
  }

  function onPick([x, y]: Point): void {
    const cell = cellAt(Math.floor(x), Math.floor(y));
    if (cell !== undefined) toggleRule(board, rule, [cell]);
  }

  function overlay(view: View): JSX.Element {
    const [left, top] = view.toScreen([0, 0]);
    const placed = (shift: number): string => `translate(${left + shift} ${top + shift}) scale(${view.scale})`;
    const stagger = Math.min(STAGGER, view.scale / (rows.length + 1));
    const sign = (kind: Rule, [column, row]: Point): JSX.Element => {
      const [x, y] = view.toScreen([column + 0.5, row + 0.5]);
      const shape = kind === "require" ? "m-3.5 0h7m-3.5-3.5v7" : "m-3-3l6 6m0-6l-6 6";
      return (
        <g class={`pin ${kind}`}>
          <circle cx={x} cy={y} r={7.5} />
          <path d={`M${x} ${y}${shape}`} />
        </g>
      );
    };
    return (
      <>
        {litRow && <path class="area" style={toned(litRow.color)} transform={placed(0)} d={litArea} />}
        {rows.map(({ index, color }) => (
          <path
            key={index}
            class={`outline ${emphasisOf(board, index)}`}
            style={toned(color)}
            data-row={index}
            transform={placed(stagger * (index - (rows.length - 1) / 2))}
            d={outlines[index]}
          />
        ))}
        {pointed && <path class="cursor" transform={placed(0)} d={`M${pointed}h1v1h-1z`} />}
        {required.map((place) => sign("require", place))}
        {forbidden.map((place) => sign("forbid", place))}
      </>
    );
  }

  function popover(view: View): JSX.Element | undefined {
    const cell = pointed && cellAt(...pointed);
    if (cell === undefined) return undefined;
    const [column, row] = pointed!;
    return (
      <Floating at={view.toScreen([column + 0.5, row])} within={view}>
        <p class="tip" role="status">
          {itemName(cell, grid)} is worth {figure(values[cell])}{" "}
          {holders(board, [cell]).map((holder) => <Badge key={holder.index} row={holder} />)}
        </p>
      </Floating>
    );
  }

  return <Viewport label="Cells" {...{ whole, paint, overlay, popover, onPoint, onPick }} />;
}

/** A small picture of one alternative in the section. What all of them hold is pale. */
export function Thumbnail(
  { section, row, rows }: { section: Section; row: AlternativeRow<Id>; rows: AlternativeRow<Id>[] },
): JSX.Element {
  const [own, common] = useMemo(() => [
    areaOf(section, (cell) => row.keys.has(cell)),
    areaOf(section, (cell) => rows.every(({ keys }) => keys.has(cell))),
  ], [section, rows]);
  const { width, height } = section;
  return (
    <svg
      class="thumbnail"
      viewBox={`0 0 ${width} ${height}`}
      style={{ aspectRatio: width / height }}
      aria-hidden="true"
    >
      <path d={own} />
      <path class="common" d={common} />
    </svg>
  );
}

function placesOf({ width, height, cellAt }: Section, cells: Id[]): Point[] {
  const wanted = new Set(cells);
  if (wanted.size === 0) return [];
  const places = Array.from({ length: width * height }, (_, i): Point => [i % width, Math.floor(i / width)]);
  return places.filter((place) => wanted.has(cellAt(...place)!));
}

/** A size that 19 values in 20 stay under, so that a few rich cells do not wash out the rest. */
function usualSize(values: number[]): number {
  const sizes = Float64Array.from(values, Math.abs).filter((size) => size > 0).sort();
  return sizes[Math.floor(0.95 * sizes.length)] ?? 1;
}

function paintCells(section: Section, values: number[], scale: number, context: CanvasRenderingContext2D): void {
  const { width, height, cellAt } = section;
  const channelsOf = (color: string): number[] => [1, 3, 5].map((at) => parseInt(resolve(color).slice(at, at + 2), 16));
  const [neutral, gain, loss] = ["--neutral", "--gain", "--loss"].map(channelsOf);
  const image = new ImageData(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const value = values[cellAt(pixel % width, Math.floor(pixel / width))!];
    const strength = Math.min(1, Math.abs(value) / scale);
    const full = value > 0 ? gain : loss;
    image.data.set([...neutral.map((channel, i) => channel + strength * (full[i] - channel)), 255], 4 * pixel);
  }
  const bitmap = new OffscreenCanvas(width, height);
  bitmap.getContext("2d")!.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(bitmap, 0, 0);
}
