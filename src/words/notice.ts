// A warning or a refusal is data: a code and its values. The library, the command and the page each word it from
// the code's text in `notices/`, which may hold:
//
//   {name}          a value: text, a number, a listing, or other notices
//   {name:quoted}   the user's own text, in quotes
//   [range]         an option, as this reader knows it
//   {name:option}   the option that a value names
//   <text|other>    the text if all its values are present, and else the other, which may be left out
//
// A value whose name starts with `cell` repeats a row that the instance does not hold. A link does not keep those.

import { CHANNEL_NOTICES } from "./notices/channels.ts";
import { FILE_NOTICES } from "./notices/files.ts";
import { HYPERGRAPH_NOTICES } from "./notices/hypergraphs.ts";
import { INSTANCE_NOTICES } from "./notices/instances.ts";
import { LEVEL_NOTICES } from "./notices/levels.ts";
import { MAP_NOTICES } from "./notices/maps.ts";
import { PLAN_NOTICES } from "./notices/plans.ts";
import { BAD_ROW_NOTICES, ROW_TREATMENTS } from "./notices/rows.ts";
import { TABLE_NOTICES } from "./notices/tables.ts";
import { type Listing, quotable, quotedList, shown } from "./quoting.ts";

const TEXTS = {
  ...INSTANCE_NOTICES,
  ...FILE_NOTICES,
  ...TABLE_NOTICES,
  ...ROW_TREATMENTS,
  ...BAD_ROW_NOTICES,
  ...MAP_NOTICES,
  ...HYPERGRAPH_NOTICES,
  ...PLAN_NOTICES,
  ...CHANNEL_NOTICES,
  ...LEVEL_NOTICES,
};

export type NoticeCode = keyof typeof TEXTS;

/** `true` is present and says nothing. `false` and `undefined` are absent. */
export type NoticeValue = string | number | boolean | undefined | Listing | Notice | readonly Notice[];

export interface Notice {
  readonly code: NoticeCode;
  readonly values: Readonly<Record<string, NoticeValue>>;
  /** A further sentence, such as how to mend the fault. */
  readonly also?: Notice;
}

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${infer Bare}:${string}` ? Bare : Name) | NamesIn<Rest>
  : never;

/** The values that a code's text asks for. */
export type ValuesOf<Code extends NoticeCode> = Readonly<Record<NamesIn<(typeof TEXTS)[Code]>, NoticeValue>>;

export function notice<Code extends NoticeCode>(
  code: Code,
  ...[given = {}]: [NamesIn<(typeof TEXTS)[Code]>] extends [never]
    ? [values?: object]
    : [values: ValuesOf<Code>]
): Notice {
  const values: Record<string, NoticeValue> = {};
  for (const [name, value] of Object.entries(given)) {
    const isQuoted = typeof value === "string" && TEXTS[code].includes(`{${name}:quoted}`);
    if (value !== undefined && value !== false) values[name] = isQuoted ? quotable(value) : value;
  }
  return { code, values };
}

/** How one kind of reader is spoken to. */
export interface Voice {
  option(name: string, startsSentence: boolean): string;
  /** Texts that take the place of the usual ones. */
  readonly texts?: Readonly<Partial<Record<NoticeCode, string>>>;
}

const LIBRARY: Voice = { option: (name) => name };

const CHOICE = /<([^|>]*)\|?([^>]*)>/g;
const VALUE = /\{(\w+)(?::\w+)?\}/g;
const OPTION_OR_VALUE = /\[(\w+)\]|\{(\w+)(?::(\w+))?\}/g;

function valueInWords(value: NoticeValue, voice: Voice): string {
  if (typeof value !== "object") return value === undefined || value === true ? "" : String(value);
  if ("first" in value) return quotedList(value);
  return [value]
    .flat()
    .map((one) => worded(one, voice))
    .join(" ");
}

/** A notice in words. By default they are the library's, in which an option has its own name. */
export function worded({ code, values, also }: Notice, voice: Voice = LIBRARY): string {
  const isWhole = (part: string): boolean => [...part.matchAll(VALUE)].every(([, name]) => name in values);
  const chosen = (voice.texts?.[code] ?? TEXTS[code]).replace(CHOICE, (_, part, other) =>
    isWhole(part) ? part : other,
  );
  const text = chosen.replace(OPTION_OR_VALUE, (_, option, name, form, at) => {
    if (option ?? form === "option")
      return voice.option(option ?? String(values[name]), at === 0 || chosen.endsWith(". ", at));
    return form === "quoted" ? shown(values[name]) : valueInWords(values[name], voice);
  });
  return `${text} ${also ? worded(also, voice) : ""}`.trimEnd();
}

/** Whether this release can word a notice that was stored by any other. */
export function isKnown(stored: Notice | undefined): stored is Notice {
  return stored !== undefined && Object.hasOwn(TEXTS, stored.code);
}

/** A notice that repeats no cell of a row that was left out. */
export function withoutCells({ values, ...rest }: Notice): Notice {
  const within = (value: NoticeValue): NoticeValue => {
    if (typeof value !== "object" || "first" in value) return value;
    return "code" in value ? withoutCells(value) : value.map(withoutCells);
  };
  const kept = Object.entries(values).filter(([name]) => !name.startsWith("cell"));
  return { ...rest, values: Object.fromEntries(kept.map(([name, value]) => [name, within(value)])) };
}
