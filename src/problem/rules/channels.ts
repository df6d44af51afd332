// `channels`: the only colours that may be used. With `minimise: "changes"` they default to those in use.

import { channelList, channelListSchema, inOrderOnce } from "../channel-list.ts";
import type { Field } from "../instance/field.ts";
import type { Instance } from "../instance/instance.ts";
import { linesOf, onLine } from "../instance/instance.ts";
import { anyList, optionShape } from "../instance/shape.ts";
import { DEFAULTS, OPTIONS } from "../options.ts";
import type { LinePlan } from "../plan.ts";
import type { Rule } from "./rule.ts";

/** A point whose `colour` is not in `channels`. */
export interface ChannelsViolation {
  readonly kind: "channels";
  readonly point: number;
  readonly line?: string;
  readonly colour: number;
}

function within(channels: readonly number[], instance: Instance): Rule<ChannelsViolation> {
  const [owned, lines] = [new Set(channels), linesOf(instance)];
  const check = ({ point, colour }: LinePlan, line: number): ChannelsViolation[] => {
    const found: ChannelsViolation[] = [];
    for (let entry = 0; entry < point.length; entry++)
      if (!owned.has(colour[entry]))
        found.push({ kind: "channels", point: point[entry], ...onLine(lines[line]), colour: colour[entry] });
    return found;
  };
  return { channels, check };
}

/** The numbers in `current` and `fixed`, in order. */
export function channelsInUse({ current = [], fixed = [] }: Instance): number[] {
  return inOrderOnce([...current, ...fixed].map(({ colour }) => colour)).filter(Boolean);
}

export const CHANNELS: Field<readonly number[], ChannelsViolation> = {
  shape: anyList(channelListSchema.describe(OPTIONS.channels.help), "a list of channels, such as [1, 6, 11]"),
  validate: (list) => channelList(list, "channels"),
  canonical: inOrderOnce,
  rule: (list, instance) => within(inOrderOnce(list), instance),
};

export const MINIMISE: Field<"colours" | "changes", ChannelsViolation> = {
  shape: optionShape("minimise"),
  canonical: (aim) => (aim === DEFAULTS.minimise ? undefined : aim),
  rule: (aim, instance) =>
    aim === "changes" && !instance.channels ? within(channelsInUse(instance), instance) : undefined,
};
