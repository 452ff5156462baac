/** A busy worker takes no messages, so long work lets them in this often, in milliseconds. */
const LISTEN_EVERY = 100;

let [requested, listened] = [false, 0];

export function setStopRequested(value: boolean): void {
  requested = value;
}

export async function stopRequested(): Promise<boolean> {
  if (performance.now() - listened > LISTEN_EVERY) {
    await new Promise((resolve) => setTimeout(resolve));
    listened = performance.now();
  }
  return requested;
}
