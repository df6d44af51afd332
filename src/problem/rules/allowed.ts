// `allowed`: some points may take only some colours, or none.

import { channelList, channelListSchema } from "../channel-list.ts";
import { MAST_FIELDS } from "../instance/demand-fields.ts";
import type { Field } from "../instance/field.ts";
import type { Allowed, Instance } from "../instance/instance.ts";
import { linesOf, onLine } from "../instance/instance.ts";
import { anyList, listOf, optional, recordOf, wholeFrom } from "../instance/shape.ts";
import type { LinePlan } from "../plan.ts";
import { colourAt, lineFinder } from "../plan.ts";

/** A point whose `colour` is not among the `channels` that are allowed there. */
export interface AllowedViolation extends Allowed {
  readonly kind: "allowed";
  readonly colour: number;
}

/** The entries of each line, in order. Throws an `InputError` for one that is wrong. */
function byLine(list: readonly Allowed[], instance: Instance): Allowed[][] {
  const lines = linesOf(instance);
  const [findLine, found] = [lineFinder(lines, instance.points), lines.map((): Allowed[] => [])];
  // Many masts have the same list, and share one copy of it.
  const lists = new Map<string, readonly number[]>();
  for (const [index, { point, channels: given, line: name }] of list.entries()) {
    const line = findLine(name, point, (part) => `allowed[${index}].${part}`);
    const key = JSON.stringify(given);
    const channels = lists.get(key) ?? channelList(given, `allowed[${index}].channels`);
    lists.set(key, channels);
    found[line].push({ point, channels, ...onLine(lines[line]) });
  }
  return found.map((entries) => entries.sort((a, b) => a.point - b.point));
}

const ENTRY = {
  point: wholeFrom(0, "a whole number"),
  channels: anyList(channelListSchema, "a list of channels, such as [1, 6, 11]"),
  line: MAST_FIELDS.line,
};

export const ALLOWED: Field<readonly Allowed[], AllowedViolation> = {
  shape: optional(
    listOf(recordOf(ENTRY, "an object {point, channels}")),
    "These points may take only these colours, or none",
  ),
  validate: byLine,
  canonical: (list, instance) => (list.length > 0 ? byLine(list, instance).flat() : undefined),
  carried: (list, move) => list.map((entry) => ({ ...move(entry), channels: entry.channels })),
  rule(list, instance) {
    if (list.length === 0) return undefined;
    const allowed = byLine(list, instance);
    const check = (plan: LinePlan, line: number): AllowedViolation[] =>
      allowed[line].flatMap((entry) => {
        const colour = colourAt(plan, entry.point);
        return colour === 0 || entry.channels.includes(colour) ? [] : { kind: "allowed", ...entry, colour };
      });
    return { allowed, check };
  },
};
