/** How wide to write, and whether bold text is welcome. */
export function terminal(): { width: number; colour: boolean } {
  const { isTTY, columns } = process.stdout;
  return {
    width: isTTY && columns > 0 ? Math.min(columns, 130) : 110,
    colour: Boolean(isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  };
}
