// The headers that people give to each kind of column.

/** The words of a header in lower case, without accents or punctuation. */
function wordsOf(header: string): string[] {
  const plain = header.slice(0, 200).normalize("NFKD").replace(/\p{M}/gu, "");
  return plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A header as it is compared: "Mile Post" and "mile_post" are the same. A repeat equals its original. */
export function folded(header: string): string {
  return wordsOf(header.replace(/ \(column \d+\)$/, "")).join("");
}

const UNITS: Readonly<Record<string, RegExp>> = {
  kilometres: /^(km|pk|kilomet(re|er)s?)$/,
  metres: /^(m|met(re|er)s?)$/,
  miles: /^(mi|miles?|milepost|mp)$/,
  feet: /^(ft|feet)$/,
};

/** The unit of length that a header ends with. */
export function unitOf(header: string): string | undefined {
  const last = wordsOf(header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).at(-1) ?? "";
  return Object.keys(UNITS).find((unit) => UNITS[unit].test(last));
}

const OWNER = "(mast|site|station|tower|antenna|cell|bts)";
const UNIT = "(in)?(km|m|mi|miles?|ft|feet|(kilo)?met(re|er)s?)";
const LINE = "(line|linie|ligne|linea|route|road|highway|railway|strecke|corridor|chr|chrom|chromosome)";
const LABEL = "(id|name|no|nr|number|code)";

const whole = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(${pattern})$`));

/** For each role, patterns for a folded header. A match of an earlier one beats a match of a later one. */
export const HEADERS = {
  position: whole(
    `${OWNER}?(position|pos|chainage|kilometrage|kilometry|kilometrierung|mileage|milepost|milepoint)(${UNIT})?` +
      "|km|pk|kp|mp|miles?|kilomet(re|er)s?|km(position|post|point)|pointkilometrique",
    "(position|chainage|kilometrage|kilometry)of.+",
  ),
  name: whole(
    `${OWNER}?name|nom|nombre|nome|libelle|label|bezeichnung`,
    OWNER,
    "nameof.+|nom(de|du).+",
    `${OWNER}?(id|code)|${OWNER}(no|nr|number)`,
  ),
  line: whole(LINE, `${LINE}(id|no|nr|number|code)|${LABEL}${LINE}`, `${LINE}name`),
  range: whole(`${OWNER}?(range|reach|radius|portee|reichweite)(${UNIT})?`),
  start: whole("(interval)?(start|from|left|first|begin)(point|index)?|l|lo|low|lower|von|debut"),
  end: whole("(interval)?(end|to|right|last|stop)(point|index)?|r|hi|high|upper|bis|fin"),
};

/** The columns that fit the earliest pattern which any column fits. */
export function matching(columns: readonly string[], patterns: readonly RegExp[]): number[] {
  const names = columns.map(folded);
  const pattern = patterns.find((candidate) => names.some((name) => candidate.test(name)));
  return names.flatMap((name, index) => (pattern?.test(name) ? [index] : []));
}
