// Decoding by name. `TextDecoder` knows the encodings of the web, but not the two code pages of DOS.

import { wrongField } from "../../../problem/input-error.ts";
import { OPTIONS } from "../../../problem/options.ts";
import { unlessRefused } from "../reader.ts";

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

/** UTF-16 shows by its mark or, since digits and separators are ASCII, by a zero in every other byte. */
export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= head.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The encoding that XML declares in its first line, if `TextDecoder` knows it. UTF-16 could not be declared in these bytes. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  const encoding = label && unlessRefused(() => encodingNamed(label));
  return encoding && !/^(utf|cp)/.test(encoding) ? encoding : undefined;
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
