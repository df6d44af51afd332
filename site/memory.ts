// What this browser keeps between visits: its key for new links, the key of each link that it made, the jobs that
// it started, and whether to make links. A browser may forbid storage, and then they last as long as the page.

type Kept = `key:${string}` | `job:${string}` | "deleteKey" | "private";

const meanwhile = new Map<Kept, string | undefined>();

export function recall(name: Kept): string | undefined {
  try {
    return localStorage.getItem(name) ?? meanwhile.get(name);
  } catch {
    return meanwhile.get(name);
  }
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
