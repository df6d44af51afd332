// One JSON object a line. Nothing that a caller sent is logged: no body, name, address or id. Whatever
// collects the lines may add the URL, which is why wrangler.toml leaves Workers Logs off.

export function logEvent(event: string, facts: Readonly<Record<string, string | number | undefined>>): void {
  console.log(JSON.stringify({ event, ...facts }));
}

/** Logs an error's kind and where it arose. Its message is left out, since it may quote the input. */
export function logFault(during: string, error: unknown): void {
  const { name, message, stack = "" } = error instanceof Error ? error : new Error();
  const frames = stack
    .replace(message, "")
    .split("\n")
    .filter((line) => line.startsWith("    at "))
    .map((line) => line.trim());
  console.error(JSON.stringify({ event: "fault", during, name, frames }));
}
