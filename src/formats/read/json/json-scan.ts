// JSON.parse builds whatever it is given, lets a repeated field replace the first, and in some runtimes
// does not say where it failed. This scan goes first and builds nothing.

import { InputError, SizeError } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";
import { shown } from "../../../words/quoting.ts";
import { holdTo, type ReadLimits } from "../limits.ts";
import { rowAt } from "../text/decode.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*){0,100000}"/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** Our deepest document, a certificate, has 7 levels. Other formats let their writers nest what they like. */
const DEEPEST = { own: 12, foreign: 64 };
/** The runtime keeps a description of each different order of fields. Our documents have a few dozen. */
const MOST_SHAPES = 2000;
/** No list of ours holds an empty list or object. A few are left for validation, which names the field. */
const MOST_EMPTY = 1000;

/** Rough words of memory for each part of a document, and those allowed for each interval and mast. */
const WORDS = {
  container: 6,
  string: 3,
  literal: 1,
  field: 1,
  shape: 30,
  pastPair: 5,
  allowed: 16,
  spare: 100_000,
};

/** The heap that a word takes, with a margin for the collector. */
const WORD_BYTES = 12;

/** The fields seen to follow a given run of fields. */
type Shape = Map<string, Shape>;

/** Whether a document is in a format of ours, or in one such as HIF, whose fields we do not know. */
type Origin = keyof typeof DEEPEST;

class Scan {
  private readonly text: string;
  private readonly limits: ReadLimits;
  private readonly origin: Origin;
  private readonly emptyShape: Shape = new Map();
  private shapes = 0;
  private readonly counts = { intervals: 0, masts: 0, lines: 0, sets: 0, members: 0, spots: 0, levels: 0 };
  private offset = 0;
  private empty = 0;
  private wordsLeft: number;

  constructor(text: string, limits: ReadLimits, origin: Origin) {
    this.text = text;
    this.origin = origin;
    this.limits = limits;
    this.wordsLeft = Math.min(
      WORDS.spare + WORDS.allowed * (limits.maxIntervals + limits.maxMasts),
      (limits.heap?.free ?? Infinity) / WORD_BYTES,
    );
  }

  document(): void {
    this.value(0, "", this.origin === "own");
    if (this.next() !== undefined) throw this.unexpected("the end of the file");
  }

  private fault(what: string): InputError {
    const row = rowAt(this.text, this.offset);
    const column = this.offset - (row === 1 ? -1 : this.text.lastIndexOf("\n", this.offset - 1));
    return new InputError(notice("brokenJson", { row, column, what }), { row });
  }

  private unexpected(wanted: string): InputError {
    const rest = this.text.slice(this.offset, this.offset + 12).split("\n")[0];
    return this.fault(`expected ${wanted}, but found ${rest === "" ? "the end of the file" : shown(rest)}`);
  }

  /** The next character that is not white space. */
  private next(): string | undefined {
    let character = this.text[this.offset];
    while (character === " " || character === "\n" || character === "\t")
      character = this.text[++this.offset];
    return character;
  }

  private takes(character: string): boolean {
    const found = this.next() === character;
    if (found) this.offset++;
    return found;
  }

  private token(pattern: RegExp, wanted: string): void {
    this.next();
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) throw this.unexpected(wanted);
    this.offset = pattern.lastIndex;
  }

  private spend(words: number): void {
    this.wordsLeft -= words;
    if (this.wordsLeft >= 0) return;
    const { maxIntervals, maxMasts } = this.limits;
    throw new SizeError(notice("tooManyValues", { maxIntervals, maxMasts }), { field: "intervals" });
  }

  /** `field` is empty inside a list, but "members" inside `sets`. `counted` is false inside a certificate or `coverage`, which repeat intervals and lines. */
  private value(depth: number, field: string, counted: boolean): void {
    const opening = this.next();
    if (opening !== "[" && opening !== "{") {
      this.spend(opening === '"' ? WORDS.string : WORDS.literal);
      if (opening === '"') this.token(STRING, "text that ends with a quote on the same row");
      else this.token(LITERAL, "a value");
      return;
    }
    if (depth === DEEPEST[this.origin])
      throw this.fault(`it is nested more than ${depth} deep, and no instance is`);
    this.spend(WORDS.container);
    this.offset++;
    if (this.takes(opening === "[" ? "]" : "}")) {
      if (field === "" && ++this.empty > MOST_EMPTY) throw this.fault("it is full of empty lists or objects");
    } else if (opening === "[") this.list(depth + 1, depth === 0 ? "intervals" : field, counted);
    else this.object(depth + 1, counted);
  }

  private list(depth: number, field: string, counted: boolean): void {
    let length = 0;
    do {
      const isFlat = this.next() !== "[" && this.next() !== "{";
      if (++length > 2 && isFlat && field !== "members" && field !== "levels" && field !== "points")
        this.spend(WORDS.pastPair);
      const limited =
        field === "masts" ||
        field === "lines" ||
        field === "sets" ||
        field === "members" ||
        field === "spots" ||
        field === "levels" ||
        (field === "intervals" && (depth > 1 || this.next() === "["));
      if (counted && limited) holdTo(this.limits, field, ++this.counts[field]);
      this.value(depth, field === "sets" ? "members" : "", counted);
    } while (this.takes(","));
    if (!this.takes("]")) throw this.unexpected("a comma or ]");
  }

  private object(depth: number, counted: boolean): void {
    const seen: string[] = [];
    let many: Set<string> | undefined;
    let shape = this.emptyShape;
    do {
      this.next();
      const start = this.offset;
      this.token(STRING, "a field name in double quotes");
      const quoted = this.text.slice(start, this.offset);
      const name: string = quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
      let longer = shape.get(name);
      if (!longer) {
        if (seen.length > 32) many ??= new Set(seen);
        if (many ? many.has(name) : seen.includes(name))
          throw this.fault(`the field ${shown(name)} is given twice`);
        if (this.origin === "foreign") this.spend(WORDS.shape);
        else if (++this.shapes > MOST_SHAPES)
          throw this.fault("it has more different fields than any instance");
        longer = new Map();
        shape.set(name, longer);
      }
      shape = longer;
      seen.push(name);
      many?.add(name);
      if (!this.takes(":")) throw this.unexpected("a colon");
      this.spend(WORDS.field);
      this.value(depth, name, counted && name !== "bottleneck" && name !== "coverage" && name !== "ground");
    } while (this.takes(","));
    if (!this.takes("}")) throw this.unexpected("a comma or }");
  }
}

/** Parses decoded text. Throws an `InputError` that names the place, or a `SizeError` before memory is spent. */
export function parseJson(text: string, limits: ReadLimits, origin: Origin = "own"): unknown {
  new Scan(text, limits, origin).document();
  return JSON.parse(text);
}
