/** A section or an image: the cells shaded by value or by margin, under the outline of each alternative. */
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import type { Id } from "../../../graph/ids.ts";
import type { Box, Point } from "../../../plot/drawing/geometry.ts";
import { type Cells, mapped, type Plane, type Raster } from "../../../plot/grids/cells.ts";
import { outline } from "../../../plot/grids/outline.ts";
import { type Board, emphasisOf } from "../alternatives/board.ts";
import { Margin, marginTone } from "../alternatives/margins.tsx";
import { rulesOf, type Sense, toggleRule } from "../alternatives/rules.tsx";
import { Badge } from "../alternatives/table.tsx";
import { Floating, type PageView } from "../shell/view.tsx";
import { resolve, toned, useThemeVersion } from "../shell/theme.ts";
import { Viewport } from "../shell/viewport.tsx";

/** For each cell, 1 if a set holds it. */
export interface Masks {
  rows: Uint8Array[];
  best: Uint8Array;
}

interface GridProps {
  board: Board<Id>;
  cells: Cells;
  plane: Plane;
  masks: Masks;
  /** What a click does. */
  sense: Sense;
}

/** A colour, and how much of it is mixed with the neutral one. */
type Shade = [color: string, strength: number];

/** Outlines are set this many pixels apart, so that none hides another. */
const STAGGER = 1.7;
const THUMBNAIL_HEIGHT = 84;

export function Grid({ board, cells, plane, masks, sense }: GridProps): JSX.Element {
  const { answer, rows, lit, point } = board;
  const { columns, data } = plane;
  const values = cells.values!;
  const aspect = aspectOf(plane);
  const height = plane.rows * aspect;
  const [pointed, setPointed] = useState<number>();
  const whole = useMemo((): Box => ({ at: [columns / 2, height / 2], width: columns, height }), [columns, height]);
  const scale = useMemo(() => usualSize(values), [values]);
  const outlines = useMemo(() => {
    return [...masks.rows, masks.best].map((mask) => outline(mapped(plane, (cell) => mask[cell]), aspect).path);
  }, [masks, plane]);

  const litRow = lit.length === 1 && pointed === undefined ? rows[lit[0]] : undefined;
  function shadeOf(cell: number): Shade {
    const change = litRow ? masks.rows[litRow.index][cell] - masks.best[cell] : 0;
    if (change !== 0) return [change > 0 ? litRow!.color : "--ink", 0.8];
    if (answer?.margins) return [marginTone(answer, cell) ?? "--neutral", litRow ? 0.25 : 1];
    return [values[cell] > 0 ? "--gain" : "--loss", Math.min(1, Math.abs(values[cell]) / scale)];
  }
  const paint = useMemo(() => (context: CanvasRenderingContext2D): void => {
    const bitmap = new OffscreenCanvas(columns, plane.rows);
    bitmap.getContext("2d")!.putImageData(imageOf(plane, shadeOf), 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(bitmap, 0, 0, columns, height);
  }, [plane, litRow, answer?.margins]);

  function cellAt([x, y]: Point): number | undefined {
    const isInside = x >= 0 && x < columns && y >= 0 && y < height;
    return isInside ? data[Math.floor(x) + columns * Math.floor(y / aspect)] : undefined;
  }
  /** The middle of a cell, if it is in this plane. */
  function placeOf(cell: Id | undefined): Point | undefined {
    const i = (data as Float64Array).indexOf(Number(cell));
    return i < 0 ? undefined : [i % columns + 0.5, (Math.floor(i / columns) + 0.5) * aspect];
  }
  const holdersOf = (cell: number) => rows.filter(({ index }) => masks.rows[index][cell]);

  function onPoint(at?: Point): void {
    const cell = at && cellAt(at);
    const holding = cell === undefined ? [] : holdersOf(cell);
    setPointed(cell);
    point(holding.length < rows.length ? holding.map(({ index }) => index) : []);
  }

  function onPick(at: Point): void {
    const cell = cellAt(at);
    if (cell !== undefined) toggleRule(board, sense, [cell]);
  }

  const cursor = placeOf(pointed);
  function overlay(view: PageView): JSX.Element {
    const [left, top] = view.toScreen([0, 0]);
    const placed = (shift: number): string => `translate(${left + shift} ${top + shift}) scale(${view.scale})`;
    const stagger = Math.min(STAGGER, view.scale / (rows.length + 1));
    function pin(sense: Sense, place?: Point): JSX.Element | undefined {
      return place && (
        <g class={`pin ${sense}`} transform={`translate(${view.toScreen(place)})`}>
          <circle r={7.5} />
          <path d={sense === "require" ? "m-3.5 0h7m-3.5-3.5v7" : "m-3-3l6 6m0-6l-6 6"} />
        </g>
      );
    }
    return (
      <>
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
        <path class="outline best" transform={placed(0)} d={outlines.at(-1)} />
        {cursor && (
          <path class="outline cursor" transform={placed(0)} d={`M${cursor}m-.5 ${-aspect / 2}h1v${aspect}h-1z`} />
        )}
        {rulesOf(board).map(({ sense, elements }) => pin(sense, placeOf(elements[0])))}
      </>
    );
  }

  function popover(view: PageView): JSX.Element | undefined {
    return cursor && (
      <Floating at={view.toScreen([cursor[0], cursor[1] - aspect / 2])} within={view}>
        <p class="tip" role="status">
          {board.show(pointed!)} is worth {numeral(values[pointed!])}{" "}
          {holdersOf(pointed!).map((holder) => <Badge key={holder.index} row={holder} />)}
          <Margin board={board} element={pointed!} />
        </p>
      </Floating>
    );
  }

  return <Viewport label="Cells" {...{ whole, paint, overlay, popover, onPoint, onPick }} />;
}

/** A small picture of where a set differs from the best: in the plane, or in a solid model as seen from above. */
export function Differences(
  { cells, plane, mask, best, color }: {
    cells: Cells;
    plane: Plane;
    mask: Uint8Array;
    best: Uint8Array;
    color: string;
  },
): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const face = useMemo(() => cells.isFlat ? plane : cells.plane({ z: cells.axes[2].levels[0] }, []), [cells]);
  useLayoutEffect(() => {
    const stride = face.data.length;
    const image = imageOf(face, (foot) => {
      let held = 0;
      let change = 0;
      for (let cell = foot; cell < cells.count; cell += stride) {
        held += best[cell];
        change += mask[cell] - best[cell];
      }
      return change === 0 ? ["--junction", held > 0 ? 0.3 : 0] : [change > 0 ? color : "--ink", 1];
    });
    canvas.current!.getContext("2d")!.putImageData(image, 0, 0);
  }, [mask, best, color, useThemeVersion()]);
  const isEnlarged = face.rows < THUMBNAIL_HEIGHT;
  const aspectRatio = face.columns / (face.rows * aspectOf(face));
  const style = { height: `${THUMBNAIL_HEIGHT}px`, aspectRatio, imageRendering: isEnlarged ? "pixelated" : "auto" };
  return <canvas ref={canvas} class="thumbnail" width={face.columns} height={face.rows} style={style} />;
}

/** A cell's height over its width. */
function aspectOf({ axes }: Plane): number {
  return axes ? axes[1].length / axes[0].length : 1;
}

/** A size that 19 values in 20 stay under, so that a few rich cells do not wash out the rest. */
function usualSize(values: ArrayLike<number>): number {
  const sizes = Float64Array.from(values, Math.abs).filter((size) => size > 0).sort();
  return sizes[Math.floor(0.95 * sizes.length)] ?? 1;
}

function imageOf({ columns, rows, data }: Raster, shadeOf: (cell: number) => Shade): ImageData {
  const channelsOf = (color: string): number[] => resolve(color).match(/\d+/g)!.map(Number);
  const neutral = channelsOf("--neutral");
  const palette = new Map<string, number[]>();
  const image = new ImageData(columns, rows);
  image.data.fill(255);
  for (let pixel = 0; pixel < data.length; pixel++) {
    const [color, strength] = shadeOf(data[pixel]);
    if (!palette.has(color)) palette.set(color, channelsOf(color));
    const full = palette.get(color)!;
    for (let c = 0; c < 3; c++) image.data[4 * pixel + c] = neutral[c] + strength * (full[c] - neutral[c]);
  }
  return image;
}
