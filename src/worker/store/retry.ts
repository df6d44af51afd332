/** The waits between attempts double from the first, and add up to about 13 s. */
const FIRST_WAIT_MS = 100;
const RETRIES = 7;

/** Whether a Durable Object has restarted, or could not be reached. Asking an overloaded one again harms it. */
export function isPassing(error: unknown): boolean {
  const { retryable, durableObjectReset, overloaded } = Object(error);
  return Boolean(retryable || durableObjectReset) && !overloaded;
}

/**
 * Calls a Durable Object until it answers. A stub stays broken after a restart, so `call` must take a fresh
 * one. A call that failed may have had its effect, so it must be safe to repeat.
 */
export async function retrying<Value>(call: () => Promise<Value>): Promise<Value> {
  for (let retry = 0; ; retry++) {
    try {
      return await call();
    } catch (error) {
      if (retry === RETRIES || !isPassing(error)) throw error;
      await scheduler.wait(FIRST_WAIT_MS * 2 ** retry * (0.75 + Math.random() / 2));
    }
  }
}
