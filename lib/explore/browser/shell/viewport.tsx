/**
 * A picture to pan and zoom: a canvas for what is large, under an SVG for what is pointed at. While the view moves, the
 * canvas is only shifted, whatever it holds. It is painted again when the view rests.
 *
 * @module
 */
// @ts-types="@types/d3-selection"
import { pointer, select } from "d3-selection";
// @ts-types="@types/d3-zoom"
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Box, Point } from "../../../plot/drawing/geometry.ts";
import { Backdrop, type Painter } from "./backdrop.tsx";
import { type PageView, showing, useExtent, viewOf } from "./view.tsx";
import { Button } from "./fields.tsx";
import { IS_EMBEDDED } from "./host.ts";

interface ViewportProps {
  label: string;
  /** The whole picture. */
  whole: Box;
  /** The view moves here whenever this changes. Default: the whole. */
  focus?: Box;
  /** It is called again whenever it changes. */
  paint: Painter;
  /** Draws in pixels, over the canvas. */
  overlay(view: PageView): ComponentChildren;
  /** What floats over both. */
  popover?(view: PageView): ComponentChildren;
  onPoint(at: Point | undefined, view: PageView): void;
  onPick(at: Point, view: PageView): void;
  /** While there is one, dragging draws a loop and does not pan. */
  onLoop?(loop: Point[]): void;
}

const ZOOM_STEP = 1.6;
const ARROWS: Record<string, Point> = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function Viewport(props: ViewportProps): JSX.Element {
  const { label, whole, focus = whole, paint, overlay, popover, onPoint, onPick, onLoop } = props;
  const [surface, extent] = useExtent();
  const [transform, setTransform] = useState(zoomIdentity);
  const [loop, setLoop] = useState<Point[]>();
  // A loop ends with a click, which comes after `onLoop` has been withdrawn and must pick nothing.
  const pressBeganLoop = useRef(false);
  const behavior = useMemo(() => zoom<HTMLDivElement, unknown>().clickDistance(4), []);
  const view = viewOf(transform, extent);
  const target = () => select(surface.current!);
  const show = (box: Box): void => behavior.transform(target(), showing(box, extent));

  behavior.filter((event: MouseEvent) => {
    // In a notebook, the wheel scrolls past the picture until it has been clicked.
    if (event.type === "wheel") return !IS_EMBEDDED || event.ctrlKey || document.activeElement === surface.current;
    return !onLoop && !event.button;
  });
  useLayoutEffect(() => {
    behavior.on("zoom", (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform));
    target().call(behavior).on("dblclick.zoom", null);
  }, []);
  useLayoutEffect(() => {
    if (extent.width === 0) return;
    const { k } = showing(whole, extent);
    behavior.scaleExtent([k / 2, k * 2000]);
    show(focus);
  }, [focus, extent.width]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const step = (shiftKey ? 80 : 10) / view.scale;
    if (ctrlKey || metaKey) return;
    if (key in ARROWS) behavior.translateBy(target(), step * ARROWS[key][0], step * ARROWS[key][1]);
    else if (key === "+" || key === "=") behavior.scaleBy(target(), ZOOM_STEP);
    else if (key === "-") behavior.scaleBy(target(), 1 / ZOOM_STEP);
    else if (key === "0") show(whole);
    else if (key === "Enter" || key === " ") onPick(view.toPicture(view.box.at), view);
    else return;
    event.preventDefault();
    // The cross is the keyboard's pointer.
    const moved = viewOf(zoomTransform(surface.current!), extent);
    onPoint(moved.toPicture(moved.box.at), moved);
  }

  const placeOf = (event: MouseEvent): Point => view.toPicture(pointer(event, surface.current));
  return (
    <div class="viewport">
      <div
        ref={surface}
        class={onLoop ? "surface drawing" : "surface"}
        role="application"
        aria-label={`${label}. Arrow keys pan, plus and minus zoom, and Enter chooses what is in the middle.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          surface.current!.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
          pressBeganLoop.current = onLoop !== undefined;
          if (!onLoop) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setLoop([placeOf(event)]);
        }}
        onPointerMove={(event) => {
          const at = placeOf(event);
          if (loop) setLoop((points) => points && [...points, at]);
          else if (event.buttons === 0) onPoint(at, view);
        }}
        onPointerUp={(event) => {
          setLoop(undefined);
          if (loop && loop.length > 3) onLoop?.(loop);
          else if (loop) onPick(placeOf(event), view);
        }}
        onBlur={() => onPoint(undefined, view)}
        onPointerLeave={() => onPoint(undefined, view)}
        onClick={(event) => pressBeganLoop.current || onPick(placeOf(event), view)}
      >
        <Backdrop paint={paint} transform={transform} extent={extent} />
        <svg>
          {extent.width > 0 && overlay(view)}
          {loop && <polygon class="loop" points={loop.map(view.toScreen).join(" ")} />}
          <path class="crosshair" d={`M${view.box.at}m-11 0h8m6 0h8m-11-11v8m0 6v8`} />
        </svg>
      </div>
      <div class="zoom corner right stack">
        <Button aria-label="Zoom in" onClick={() => behavior.scaleBy(target(), ZOOM_STEP)}>+</Button>
        <Button aria-label="Zoom out" onClick={() => behavior.scaleBy(target(), 1 / ZOOM_STEP)}>−</Button>
        <Button aria-label="Show all" title="Show all" onClick={() => show(whole)}>
          □
        </Button>
      </div>
      {popover?.(view)}
    </div>
  );
}
