// The headers that people give to each kind of column.

import { type Unit, unitNamed } from "../../../../problem/geography/units.ts";

/** The words of a header in lower case, without accents or punctuation. */
function wordsOf(header: string): string[] {
  const plain = header.slice(0, 200).normalize("NFKD").replace(/\p{M}/gu, "");
  return plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A header as it is compared: "Mile Post" and "mile_post" are the same. A repeat equals its original. */
export function folded(header: string): string {
  return wordsOf(header.replace(/ \(column \d+\)$/, "")).join("");
}

/** The words of a header, also where only a capital parts them. */
export function partsOf(header: string): string[] {
  return wordsOf(header.replace(/ \(column \d+\)$/, "").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
}

/** The unit that a header ends with. A lone y or ch more often means something else. */
export function statedUnit(header: string): Unit | undefined {
  const last = partsOf(header).at(-1) ?? "";
  return last === "y" || last === "ch" ? undefined : unitNamed(last);
}

const IMPLIED: readonly (readonly [Unit, RegExp])[] = [
  ["km", /^(km|pk|kp|kilomet.*|km(position|post|point)|pointkilometrique|公里标)$/],
  ["mi", /^(miles?|mileage|milepost|milepoint|postmile|mp|pm)$/],
];

/** The unit that a header such as "milepost" or "KM_L" takes for granted. */
export function impliedUnit(header: string): Unit | undefined {
  const words = [folded(header), ...partsOf(header)];
  return IMPLIED.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

/** The unit in a cell that holds nothing else, such as "km" or "[m]". */
export function unitInCell(cell: string): Unit | undefined {
  const word = /^[[(]?(?:in )?(\p{L}{1,12})[\])]?$/u.exec(cell)?.[1];
  return word === undefined || /^y$/i.test(word) ? undefined : unitNamed(word);
}

const OWNER = "(mast|site|station|tower|antenna|cell|bts)";
const UNIT = "(in)?(km|m|mi|miles?|ft|feet|yds?|yards?|chains?|(kilo)?met(re|er)s?)";
const LINE = "(line|linie|ligne|linea|route|road|highway|railway|strecke|corridor|chr|chrom|chromosome)";
const LABEL = "(id|name|no|nr|number|code)";

const whole = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(${pattern})$`));

/** "From (km)", "km to", "Coverage start". */
const stretchEnd = (words: string): string =>
  `(coverage|covers|heard|km|pk|mp|chainage)?(${words})(pk|mp|chainage|${UNIT})?`;

/** For each role, patterns for a folded header. A match of an earlier one beats a match of a later one. */
export const HEADERS = {
  position: whole(
    `${OWNER}?(position|pos|chainage|kilometrage|kilometry|kilometrierung|mileage|milepost|milepoint)(${UNIT})?` +
      "|km|pk|kp|mp|miles?|kilomet(re|er)s?|km(position|post|point)|pointkilometrique",
    "(position|chainage|kilometrage|kilometry)of.+",
    `(里程|中心里程|桩号|樁號|公里标|postmile)(${UNIT})?`,
  ),
  name: whole(
    `${OWNER}?name|nom|nombre|nome|libelle|label|bezeichnung`,
    OWNER,
    "nameof.+|nom(de|du).+",
    `${OWNER}?(id|code)|${OWNER}(no|nr|number)`,
    "standort|rsu|repeater|transmitter|基站名称|基站|站名|名称",
  ),
  line: whole(
    LINE,
    `${LINE}(id|no|nr|number|code)|${LABEL}${LINE}`,
    `${LINE}name`,
    `(elr|fwy|freeway|hwy|rte|motorway|autobahn|autoroute|vzg|线路|線路|线别|路线|路線)${LABEL}?`,
  ),
  range: whole(
    `${OWNER}?(range|reach|radius|portee|reichweite)(${UNIT})?`,
    `(coverage(range|radius)|覆盖半径)(${UNIT})?`,
  ),
  start: whole(
    "(interval)?(start|from|left|first|begin)(point|index)?|l|lo|low|lower|von|debut",
    stretchEnd("start|from|begin|von"),
  ),
  end: whole(
    "(interval)?(end|to|right|last|stop)(point|index)?|r|hi|high|upper|bis|fin",
    stretchEnd("end|to|bis"),
  ),
};

/** Rows of what is heard must name their masts, and a receiver's log does so by the identity that it decoded. */
export const HEARD_NAMES = [...HEADERS.name, ...whole("cid|ci|eci|nci|e?cgi|bssid|mac")];

const DEGREES =
  "(wgs|wgs84|wgs1984|4326|dd|dms|d|deg|degrees?|度|dec|decimal|dezimal|decimaldegrees|n|e|w|south|west|y|x){0,2}";
const PLACED = `(${OWNER}|gps|geo|geogr|geographische|wgs84|decimal|dec|dd|pos|position|location|shapept|stop|tx)?`;

/** Likewise for coordinates, in two columns or as a `pair` in one. */
export const COORDINATE_HEADERS = {
  latitude: whole(
    "lat|latitude",
    `${PLACED}(lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad|широта|纬度|緯度)${DEGREES}`,
    "(y|n|north|northing)(wgs|wgs84|4326)|wgs84(y|n)",
    "lat(itude)?s",
  ),
  longitude: whole(
    "lon|lng|long|longitude",
    `${PLACED}(lon|lng|long|longitude|longitud|longitudine|lae?nge|lae?ngengrad|lengtegraad|долгота|经度|經度|経度)${DEGREES}`,
    "(x|e|east|easting)(wgs|wgs84|4326)|wgs84(x|e)",
  ),
  pair: whole(
    `(lat(itude)?(lon|lng|long|longitude)|(lon|lng|long|longitude)lat(itude)?)${DEGREES}`,
    "geopos(ition)?|geopoint(2d)?|(gps|geo)?(coords?|coordinates|coordonnees|koordinaten)|gps|wkt",
  ),
};

/** Likewise for x and y. The first pattern of each also stands over degrees in some files. */
export const GRID_HEADERS = {
  x: whole(
    "(point|coord|pos|geo)?x(coord(inate)?)?|east(ing)?|rechtswert|e",
    `(point|coord|pos|geo|utm|grid)?(x|e|east(ing)?|rechtswert)(coord(inate)?|pos|utm)?(${UNIT})?`,
  ),
  y: whole(
    "(point|coord|pos|geo)?y(coord(inate)?)?|north(ing)?|hochwert|n",
    `(point|coord|pos|geo|utm|grid)?(y|n|north(ing)?|hochwert)(coord(inate)?|pos|utm)?(${UNIT})?`,
  ),
};

/** A word that may make a header that of a line. */
export const LINE_WORD =
  /^(lines?|linien?|linienname|ligne|linea|routes?|road|roadway|street|highway|track|branch|corridor|strecke|gleis|voie|tunnel|contig|seqname|scaffold)$/;

/** A header that calls a row a mast, where "name" or "id" could stand over anything. */
export const MAST_HEADER = new RegExp(`^((${OWNER}|rsu|repeater|transmitter)${LABEL}?|standort|基站.*)$`);

/** The columns that fit the earliest pattern which any column fits. */
export function matching(columns: readonly string[], patterns: readonly RegExp[]): number[] {
  const names = columns.map(folded);
  const pattern = patterns.find((candidate) => names.some((name) => candidate.test(name)));
  return names.flatMap((name, index) => (pattern?.test(name) ? [index] : []));
}

/** Whether a header, or one of its words, fits a pattern. "RxLev" counts as one word and as two. */
export function says(header: string, word: RegExp): boolean {
  return [folded(header), ...wordsOf(header), ...partsOf(header)].some((part) => word.test(part));
}
