/** Points of a function at equal steps, for a line on a chart. */
export function curve(f: (x: number) => number, from: number, to: number, steps = 200): { x: number; y: number }[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const x = from + ((to - from) * step) / steps;
    return { x, y: f(x) };
  });
}

/** `Operating time, h` */
export function axisLabel(name: string, unit: string): string {
  return unit ? `${name}, ${unit}` : name;
}
