import { notice } from "../words/notice.ts";
import { InputError } from "./input-error.ts";

/** Refuses a field that is not `known`. `path` leads to the object, and ends with a dot unless it is empty. */
export function refuseUnknown(value: Record<string, unknown>, known: readonly string[], path: string): void {
  for (const key in value) {
    if (known.includes(key)) continue;
    const field = path + key.slice(0, 40);
    throw new InputError(notice("unknownField", { field, known: known.join(", ") }), { field });
  }
}
