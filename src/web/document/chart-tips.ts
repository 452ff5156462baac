/** A tooltip, placed in pixels from the top left of its chart. */
export interface Tip {
  readonly mark: Element;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** Which side of the point has room for it. */
  readonly side: 'left' | 'right';
  /** The mark is a point, which gets a ring. */
  readonly point: boolean;
}

/** How far from a point, in pixels, the pointer may be: a finger is no more exact. */
const REACH = 36;

/** The browser would show a `<title>` as a second, slower tooltip, and never under a finger. */
export function withQuietTitles(svg: string): string {
  return svg.replace(/<(\/?)title>/g, '<$1desc>');
}

function nearestPoint(area: Element, x: number, y: number): Element | undefined {
  let nearest: Element | undefined;
  let least = REACH;
  for (const mark of area.querySelectorAll('circle:has(> desc), rect[data-id]')) {
    const { left, top, width, height } = mark.getBoundingClientRect();
    // A stop on a timeline may be thinner than any pointer.
    const isPoint = mark.tagName === 'circle';
    if (!isPoint && (width > REACH || y < top || y > top + height)) continue;
    const distance =
      Math.hypot(left + width / 2 - x, isPoint ? top + height / 2 - y : 0) + (mark.hasAttribute('data-id') ? 0 : 2);
    if (distance < least) [nearest, least] = [mark, distance];
  }
  return nearest;
}

/** The tooltip of a mark, at its middle unless a place on the screen is given. */
export function tipOf(area: Element, mark: Element | undefined, at?: readonly [number, number]): Tip | null {
  const text = mark?.querySelector('desc')?.textContent;
  if (!mark || !text) return null;
  const frame = area.getBoundingClientRect();
  const box = mark.getBoundingClientRect();
  const [left, top] = at ?? [box.left + box.width / 2, box.top + box.height / 2];
  const side = left - frame.left > frame.width / 2 ? 'left' : 'right';
  return { mark, text, x: left - frame.left, y: top - frame.top, side, point: !at };
}

/** The tooltip of the bar or box under the pointer, or else of the nearest point. */
export function tipAt(area: Element, target: EventTarget, x: number, y: number): Tip | null {
  const under = target instanceof Element ? target.closest(':not(circle):has(> desc)') : null;
  return under ? tipOf(area, under, [x, y]) : tipOf(area, nearestPoint(area, x, y));
}
