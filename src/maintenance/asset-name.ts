/** `EX-1 / engine`, or whichever of the two is known. */
export function assetName({
  machine,
  component,
}: {
  readonly machine: string;
  readonly component?: string | null;
}): string {
  return machine && component ? `${machine} / ${component}` : machine || (component ?? '');
}
