import { InputError, shown } from "./input-error.ts";

/** Refuses a field that is not `known`. `path` leads to the object, and ends with a dot unless it is empty. */
export function refuseUnknown(value: Record<string, unknown>, known: readonly string[], path: string): void {
  for (const key in value) {
    if (known.includes(key)) continue;
    const field = path + key.slice(0, 40);
    throw new InputError(`${shown(field)} is not a known field. Use ${known.join(", ")}.`, { field });
  }
}
