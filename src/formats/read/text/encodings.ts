// Decoding by name. `TextDecoder` knows the encodings of the web, but not the two code pages of DOS.

import { wrongField } from "../../../problem/input-error.ts";
import { OPTIONS } from "../../../problem/options.ts";

/** The characters of the bytes from 128 on. */
const DOS: Readonly<Record<string, string>> = {
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
};

/** Code pages by the numbers that Windows gives them, where the name is not windows-NUMBER. */
const NUMBERED: Readonly<Record<string, string>> = {
  437: "cp437",
  850: "cp850",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

/** The usual name of an encoding. Throws an `InputError` for one that is unknown. */
export function encodingNamed(label: string): string {
  const plain = label.trim().toLowerCase();
  const number = /^(?:cp|ibm|dos|oem|windows)?[ _-]?(\d+)$/.exec(plain)?.[1];
  const name =
    number === undefined
      ? plain.replace(/^utf[ _-]?(\d+)[ _-]?(le|be)?(-sig)?$/, "utf-$1$2")
      : (NUMBERED[number] ?? `windows-${number}`);
  try {
    return Object.hasOwn(DOS, name) ? name : new TextDecoder(name).encoding;
  } catch {
    throw wrongField("encoding", OPTIONS.encoding.wanted, label);
  }
}

/** Bytes that the encoding does not have become U+FFFD. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (Object.hasOwn(DOS, encoding)) {
    const pieces: string[] = [];
    const codeOf = (byte: number): number => (byte < 128 ? byte : DOS[encoding].charCodeAt(byte - 128));
    for (let start = 0; start < bytes.length; start += 8192)
      pieces.push(String.fromCharCode(...Array.from(bytes.subarray(start, start + 8192), codeOf)));
    return pieces.join("");
  }
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which loses €, œ and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
