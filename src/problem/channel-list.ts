// A list of channels, as numbers or as text such as 955-973 or 1,6,11.

import * as z from "zod";
import type { Notice } from "../words/notice.ts";
import { notice } from "../words/notice.ts";
import { shown } from "../words/quoting.ts";
import { InputError, wrongField } from "./input-error.ts";
import { isWhole } from "./values.ts";

/** More than any band has: GSM 1800 has 374 channels, and 5G has 1,008 cell identities. */
export const MAX_CHANNELS = 1024;

export const channelListSchema = z.array(z.int().min(1)).min(1).max(MAX_CHANNELS);

/** The distinct numbers, in order. */
export function inOrderOnce(channels: Iterable<number>): number[] {
  return [...new Set(channels)].sort((a, b) => a - b);
}

function listIn(text: string): number[] | Notice {
  const channels: number[] = [];
  for (const cell of text.replace(/ ?(-|–|\.\.) ?/g, "-").match(/[^\s,;]+/g) ?? []) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(cell) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!isWhole(from) || !isWhole(to)) return notice("noChannel", { cell });
    if (from > to) return notice("reversedChannels", { cellFrom: from, cellTo: to });
    // One too many is enough for a refusal.
    for (let channel = from; channel <= to && channels.length <= MAX_CHANNELS; channel++)
      channels.push(channel);
  }
  return channels;
}

/** The distinct channels in order, or what is wrong with the list. That completes "channels …". */
export function channelsOrFault(given: string | readonly unknown[]): number[] | Notice {
  const list = typeof given === "string" ? listIn(given) : given;
  if ("code" in list) return list;
  if (list.length === 0) return notice("noChannels");
  if (list.length > MAX_CHANNELS) return notice("tooManyChannels", { limit: MAX_CHANNELS });
  if (list.includes(0)) return notice("channelZero");
  const bad = list.findIndex((channel) => !isWhole(channel));
  return bad < 0
    ? inOrderOnce(list as readonly number[])
    : notice("noChannel", { cell: typeof list[bad] === "string" ? list[bad] : shown(list[bad]) });
}

/** `channelsOrFault`, which throws an `InputError` that names the field. */
export function channelList(given: unknown, field: string): number[] {
  if (typeof given !== "string" && !Array.isArray(given))
    throw wrongField(field, "a list of channels, such as [1, 6, 11]", given);
  const fault = channelsOrFault(given);
  if (Array.isArray(fault)) return fault;
  const option = field === "channels" && field;
  throw new InputError(notice("badChannels", { option, field, fault }), { field });
}
