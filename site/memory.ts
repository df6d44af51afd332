// What this browser keeps between visits: its key for new links, the key and the title of each link that it made, the
// jobs that it started, and whether to make links. A browser may forbid storage, and then they last as long as the page.

type Kept = `${"key" | "link" | "job"}:${string}` | "deleteKey" | "private";

const meanwhile = new Map<Kept, string | undefined>();

export function recall(name: Kept): string | undefined {
  try {
    return localStorage.getItem(name) ?? meanwhile.get(name);
  } catch {
    return meanwhile.get(name);
  }
}

/** The rest of each name that starts so. */
export function namesAfter(start: Kept): string[] {
  let stored: string[] = [];
  try {
    stored = Object.keys(localStorage);
  } catch {
    // Then there is only what this page has kept.
  }
  return [...new Set([...stored, ...meanwhile.keys()])]
    .filter((name) => name.startsWith(start) && recall(name as Kept) !== undefined)
    .map((name) => name.slice(start.length));
}

/** With no value, forgets. */
export function keep(name: Kept, value?: string): void {
  try {
    if (value === undefined) localStorage.removeItem(name);
    else localStorage.setItem(name, value);
    meanwhile.delete(name);
  } catch {
    meanwhile.set(name, value);
  }
}
