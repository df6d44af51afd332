import { EXIT } from "./exit-codes.ts";

/** `npx` and `npm run` pass on a Ctrl-C that the terminal has already delivered, so one press can come twice. */
const ECHO_MILLISECONDS = 500;

/** A signal that fires at Ctrl-C. A second Ctrl-C ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  process.on("SIGINT", () => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(EXIT.interrupted.code);
    controller.abort();
  });
  return controller.signal;
}
