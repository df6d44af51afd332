const LONG_LIST = 256;

function isBulky(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.length > LONG_LIST || value.some(isBulky);
  for (const key in value) if (isBulky(value[key as keyof object])) return true;
  return false;
}

/** The text of `JSON.stringify(value)` in small pieces, so that it is never held whole. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (!isBulky(value)) {
    yield JSON.stringify(value);
  } else if (Array.isArray(value)) {
    for (let start = 0; start < value.length; start += LONG_LIST) {
      const batch = value.slice(start, start + LONG_LIST);
      yield start === 0 ? "[" : ",";
      if (!batch.some(isBulky)) yield JSON.stringify(batch).slice(1, -1);
      else for (const [index, item] of batch.entries()) yield* after(index === 0 ? "" : ",", item);
    }
    yield "]";
  } else {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [index, [key, member]] of members.entries()) {
      yield* after(`${index === 0 ? "{" : ","}${JSON.stringify(key)}:`, member);
    }
    yield "}";
  }
}

function* after(prefix: string, value: unknown): Generator<string> {
  yield prefix;
  yield* jsonPieces(value);
}
