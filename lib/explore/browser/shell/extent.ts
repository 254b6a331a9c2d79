import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Extent {
  width: number;
  height: number;
}

/** A reference for an element, and the element's size, which is 0 by 0 until it is shown. */
export function useExtent(): [RefObject<HTMLDivElement | null>, Extent] {
  const element = useRef<HTMLDivElement>(null);
  const [extent, setExtent] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect: { width, height } }]) => setExtent({ width, height }));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return [element, extent];
}
