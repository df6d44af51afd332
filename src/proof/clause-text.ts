// A clause as short text. Variable v is the number 2v, and its negation 2v + 1. The numbers are sorted, and
// each difference is written five bits to a base64url digit, lowest first; 32 is added where more follow.

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const VALUES = Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));

/** Sorts its argument. */
export function clauseText(literals: Int32Array): string {
  const codes: number[] = [];
  let before = 0;
  for (const literal of literals.sort()) {
    let rest = literal - before;
    for (; rest >= 32; rest >>= 5) codes.push(DIGITS.charCodeAt(32 + (rest & 31)));
    codes.push(DIGITS.charCodeAt(rest));
    before = literal;
  }
  return String.fromCharCode(...codes);
}

/** The distinct literals of a text, or nothing if it is no clause on the variables 1..`variables`. */
export function parseClause(text: unknown, variables: number): number[] | undefined {
  if (typeof text !== "string") return undefined;
  const literals: number[] = [];
  let [literal, scale] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    const digit = VALUES[text.charCodeAt(at)] ?? -1;
    if (digit < 0) return undefined;
    literal += (digit & 31) * scale;
    scale = digit < 32 ? 1 : 32 * scale;
    if (digit >= 32) continue;
    if (!(literal > (literals.at(-1) ?? 1) && literal <= 2 * variables + 1)) return undefined;
    literals.push(literal);
  }
  return scale === 1 ? literals : undefined;
}
