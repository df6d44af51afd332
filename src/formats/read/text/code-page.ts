// No mark says which code page a file is in, so each is tried, and the one that spells the likeliest
// words wins. Only names depend on the choice, and the reader always reports it.

import { decodeAs } from "./encodings.ts";

/** Words in one of several languages, each given by its letters beyond a to z. */
function latin(...alphabets: string[]): RegExp {
  return new RegExp(`^(?=.*[a-z])(?!.*[^a-z]{4})(${alphabets.map((extra) => `[a-z${extra}]+`).join("|")})$`);
}

const WESTERN = latin("àâæçéèêëîïôœùûü", "äöüßé", "áàâãçéêíñóôõúü", "åäöæøé", "àèéìòù");

/** Each code page with the words, in lower case, that it is used for. Earlier ones win ties. */
const CODE_PAGES: readonly (readonly [encoding: string, words: RegExp])[] = [
  ["windows-1252", WESTERN],
  ["windows-1250", latin("ąćęłńóśźż", "áčďéěíňóřšťúůýžľôä", "áéíóöőúüű", "čćđšž", "ăâîşţ")],
  ["windows-1254", latin("çğıöşüâ")],
  ["windows-1251", /^\p{sc=Cyrillic}{2,}$/u],
  ["windows-1253", /^\p{sc=Greek}{2,}$/u],
  ["euc-kr", /^[가-힣]{2,}$/],
  ["gbk", /^\p{sc=Han}{2,}$/u],
  ["shift_jis", /^[\p{sc=Han}ぁ-ー]{2,}$/u],
  ["big5", /^\p{sc=Han}{2,}$/u],
  ["cp850", WESTERN],
];

const SAMPLE_BYTES = 65_536;

const beyondAscii = (text: string): number => text.match(/\P{ASCII}/gu)?.length ?? 0;

/** The share of the characters beyond ASCII that stand in likely words. */
function likelihood(text: string, likely: RegExp): number {
  let count = 0;
  for (const [word] of text.matchAll(/\p{L}{1,40}/gu)) {
    const hasOddCapital = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word);
    if (!hasOddCapital && likely.test(word.replaceAll("İ", "I").toLowerCase())) count += beyondAscii(word);
  }
  return count / Math.max(1, beyondAscii(text));
}

/** Big5 also decodes as GBK, but it keeps its common letters under these first bytes, and often ends them low. */
function looksLikeBig5(sample: Uint8Array): boolean {
  let [pairs, common, low] = [0, 0, 0];
  for (let index = 0; index + 1 < sample.length; index++) {
    if (sample[index] < 0x80) continue;
    pairs++;
    if (sample[index] >= 0xa1 && sample[index] <= 0xc6) common++;
    if (sample[++index] < 0x7f) low++;
  }
  return common >= 0.9 * pairs && low >= 0.15 * pairs;
}

/** The code pages that would spell likely words by chance, although the bytes speak against them. */
function ruledOut(sample: Uint8Array): string[] {
  // Japanese also decodes as Chinese, but only its own code page starts most letters with these bytes.
  const high = sample.filter((byte) => byte > 0x7f);
  const isJapanese = 3 * high.filter((byte) => byte < 0xa0).length > high.length;
  const isBig5 = looksLikeBig5(sample);
  // DOS has letters where Windows has dashes and apostrophes, so it needs one that Windows would not put in a word.
  const isDos = /[A-Za-z][üéäçèö][a-z]/.test(decodeAs("cp850", sample));
  return [
    ...(isJapanese || isBig5 ? ["euc-kr", "gbk"] : []),
    isBig5 ? "shift_jis" : "big5",
    ...(isDos ? [] : ["cp850"]),
  ];
}

/** Decodes bytes that are not UTF-8 in the likeliest code page. */
export function guessCodePage(bytes: Uint8Array): { text: string; encoding: string } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const unlikely = ruledOut(sample);
  const scores = CODE_PAGES.map(([encoding, likely]) =>
    unlikely.includes(encoding) ? 0 : likelihood(decodeAs(encoding, sample), likely),
  );
  const [encoding] = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  return { text: decodeAs(encoding, bytes), encoding };
}
