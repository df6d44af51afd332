// A number format such as `0.000,` or `0.0" km"` can make a cell show another number than it holds, or give it a unit or
// a hemisphere. Those parts are applied. Rounding, colours, padding and currency signs change no meaning, and are not.

/** A cell's text, and whether a point in it is a decimal mark beyond doubt. */
export type Content = readonly [text: string, isTyped: boolean];

/** One of the parts between semicolons. */
interface Section {
  readonly applies?: (value: number) => boolean;
  /** The number is shown times ten to this power. */
  readonly power: number;
  readonly before: string;
  /** The digits before the decimal mark: 0, # and ?, with any text between them. Absent if it shows only text. */
  readonly digits?: readonly Token[];
  readonly after: string;
}

/** A character of the format's own language, or text to show. */
type Token = string | { readonly text: string };

const TOKEN = /"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[+-]0+|./gisu;
const LETTER = /\p{L}/u;
const CONDITION = /^\[(<|<=|=|>=|>|<>)(-?[\d.]+)\]$/;

const isDigit = (token: Token): boolean => token === "0" || token === "#" || token === "?";
const textOf = (tokens: readonly Token[]): string =>
  tokens.map((token) => (typeof token === "string" ? "" : token.text)).join("");

function tokenOf(piece: string): Token {
  if (/^general$/i.test(piece) || piece === "@") return "#";
  if (/^([0#?.,/]|e[+-]0+)$/i.test(piece)) return piece;
  if (piece[0] === '"') return { text: piece.replaceAll('"', "") };
  if (piece[0] === "\\") return { text: piece.slice(1) };
  return { text: /^[_*[]./s.test(piece) ? "" : piece };
}

function conditionIn(pieces: readonly string[]): Section["applies"] {
  const [, relation, bound] = pieces.map((piece) => CONDITION.exec(piece)).find(Boolean) ?? [];
  if (relation === undefined) return undefined;
  return (value) => relation.includes(value < Number(bound) ? "<" : value > Number(bound) ? ">" : "=");
}

function sectionOf(pieces: readonly string[]): Section {
  const tokens = pieces.map(tokenOf);
  const applies = conditionIn(pieces);
  const [first, last] = [tokens.findIndex(isDigit), tokens.findLastIndex(isDigit)];
  if (first < 0) return { applies, power: 0, before: textOf(tokens), after: "" };
  // The digits of a fraction, such as 1 3/4, are no digits of the number.
  const end = tokens.includes("/") ? first + 1 : tokens.includes(".") ? tokens.indexOf(".") : last + 1;
  let power = 2 * pieces.filter((piece) => piece === "%").length;
  // A comma that no digit follows divides by a thousand.
  for (const start of new Set([
    last + 1,
    tokens.findLastIndex((token, at) => at < end && isDigit(token)) + 1,
  ]))
    for (let at = start; start > 0 && tokens[at] === ","; at++) power -= 3;
  const digits = tokens.slice(first, Math.max(first, end)).filter((token) => token !== ",");
  return {
    applies,
    power,
    before: textOf(tokens.slice(0, first)),
    digits,
    after: textOf(tokens.slice(last + 1)),
  };
}

/** Digits fill their places from the right, and the first place takes all that are left. */
function filledIn(places: readonly Token[], whole: string): string {
  let rest = whole;
  const filled = places.toReversed().map((place) => {
    if (typeof place !== "string") return place.text;
    const digit = rest.at(-1) ?? (place === "0" ? "0" : "");
    rest = rest.slice(0, -1);
    return digit;
  });
  return rest + filled.reverse().join("");
}

function shownBy({ power, before, digits, after }: Section, value: number): Content {
  if (!digits) return LETTER.test(before) ? [before.trim(), false] : [String(value), true];
  const number = power === 0 ? value : Number((value * 10 ** power).toPrecision(15));
  const isCode = textOf(digits) !== "" || (digits.length > 1 && digits.every((place) => place === "0"));
  if (!isCode && !LETTER.test(before + after) && power <= 0) return [String(number), true];
  const [whole, fraction] = String(Math.abs(number)).split(".");
  const text = before + (isCode ? filledIn(digits, whole) : whole) + (fraction ? `.${fraction}` : "");
  return [((number < 0 ? "-" : "") + text + after).trim(), textOf(digits) === "" && power <= 0];
}

const lettersOf = ({ before, after }: Section): string => (before + after).replace(/\P{L}/gu, "");

/** How a format shows each number. */
export function formatted(code: string): (value: number) => Content {
  const parts: string[][] = [[]];
  for (const piece of code.match(TOKEN) ?? [])
    if (piece === ";") parts.push([]);
    else parts.at(-1)?.push(piece);
  const sections = parts.slice(0, 3).map(sectionOf);
  const [positive, negative = positive, zero = positive] = sections;
  const hasConditions = sections.some(({ applies }) => applies);
  return (value) => {
    const usual = value < 0 ? negative : value > 0 ? positive : zero;
    const section = (hasConditions && sections.find(({ applies }) => applies?.(value) ?? true)) || usual;
    if (value >= 0 || section === positive) return shownBy(section, value);
    // Other letters, such as S for N, stand for the sign. Brackets or a colour become a minus.
    const isLettered = lettersOf(section) !== lettersOf(positive) && section === negative && !hasConditions;
    const { before, after } = section;
    const bare = { ...section, before: before.replace(/[-(]/, ""), after: after.replace(")", "") };
    return isLettered ? shownBy(section, -value) : shownBy(bare, value);
  };
}
