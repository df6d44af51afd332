// No mark says which code page a file is in, so each is tried, and the one that spells the likeliest
// words wins. Only names depend on the choice, and the reader always reports it.

/** Each code page with the letters beyond ASCII that its languages mostly use. Earlier ones win ties. */
const CODE_PAGES: readonly (readonly [encoding: string, words: RegExp])[] = [
  [
    "windows-1252",
    /^[a-zàâæçéèêëîïôœùûü]+$|^[a-zäöüß]+$|^[a-záéíñóúüãõâêôçà]+$|^[a-zåäöæøéáðíóúýþ]+$|^[a-zàèéìòù]+$/,
  ],
  [
    "windows-1250",
    /^[a-ząćęłńóśźż]+$|^[a-záčďéěíňóřšťúůýžľôä]+$|^[a-záéíóöőúüű]+$|^[a-zčćđšž]+$|^[a-zăâîşţ]+$/,
  ],
  ["windows-1251", /^(?=.*[аеёиоуыэюяіїє])[а-яёіїєґўјљњћђџ]+$/],
];

/** A run of letters this long with none from ASCII is no word of a Latin alphabet. */
const FOREIGN = /[\xc0-\u024f]{4}/;

const SAMPLE_BYTES = 262_144;

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which loses €, œ and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function likelyWords(text: string, likely: RegExp): number {
  let count = 0;
  for (const [word] of text.toLowerCase().matchAll(/[a-z\x80-\u2012\u2020-\uffff]{2,40}/g)) {
    if (/[^a-z]/.test(word) && likely.test(word) && !FOREIGN.test(word)) count++;
  }
  return count;
}

/** Decodes bytes that are not UTF-8 in the likeliest Windows code page. */
export function guessCodePage(bytes: Uint8Array): { text: string; encoding: string } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const scores = CODE_PAGES.map(([encoding, likely]) => likelyWords(decodeAs(encoding, sample), likely));
  const [encoding] = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  return { text: decodeAs(encoding, bytes), encoding };
}
