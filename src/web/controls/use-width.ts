import { type RefObject, useEffect, useState } from 'react';

/** The width of an element's content in pixels; 0 until it has been laid out, and the last one while it is hidden. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth((last) => Math.floor(entry.contentRect.width) || last));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
