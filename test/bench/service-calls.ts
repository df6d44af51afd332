// What the parts of the service's benchmark share.

import { NO_REUSE } from "../worker/harness.ts";

/** The text of an answer, which must have the `expected` status. */
export async function call(url: string, path: string, body?, { expected = 200, ...request } = {}) {
  const method = body ? "POST" : "GET";
  const response = await fetch(`${url}/api/v1/${path}`, { method, body, headers: NO_REUSE, ...request });
  const text = await response.text();
  if (response.status !== expected) throw new Error(`${path} gave ${response.status}: ${text.slice(0, 300)}`);
  return text;
}

export async function startJob(url: string, id: string, query = "") {
  return JSON.parse(
    await call(url, `results/${id}/jobs?${query}`, undefined, { method: "POST", expected: 202 }),
  );
}

export async function timed<Value>(
  work: () => Promise<Value>,
): Promise<[milliseconds: number, value: Value]> {
  const start = performance.now();
  const value = await work();
  return [performance.now() - start, value];
}

export function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The service gave a wrong answer: ${what}.`);
}
