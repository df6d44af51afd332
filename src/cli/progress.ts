import type { Progress } from "../solver/solve.ts";

const CLEAR_ROW = "\r\x1b[K";
const REDRAW_MILLISECONDS = 1000;

/** One row on a terminal that shows the bounds and the time taken. On any other stream it writes nothing. */
export function progressRow(
  stream: NodeJS.WriteStream,
  colour = "colour",
): { show(progress: Progress): void; close(): void } {
  if (!stream.isTTY || process.env.TERM === "dumb") return { show() {}, close() {} };
  const start = performance.now();
  let state = "Solving";
  const draw = (): void => {
    const row = `${state} (${Math.round((performance.now() - start) / 1000)} s). Ctrl-C keeps the best so far.`;
    stream.write(CLEAR_ROW + row.slice(0, (stream.columns || 80) - 1));
  };
  const timer = setInterval(draw, REDRAW_MILLISECONDS);
  draw();
  return {
    show({ colours, lowerBound }) {
      state =
        lowerBound > colours
          ? `Too few ${colour}s; serving the most`
          : `Between ${lowerBound} and ${colours} ${colour}s`;
      draw();
    },
    close() {
      clearInterval(timer);
      stream.write(CLEAR_ROW);
    },
  };
}
