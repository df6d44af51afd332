// Masts of different carriers, operators or floors do not disturb each other, and are planned apart with `where`. They
// give themselves away by standing at one place and differing in a column that has only a few values.

import { notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import { advise, detached } from "../../reader.ts";
import type { TableWithRoles } from "../layout/data-rows.ts";
import { FORMS } from "./forms.ts";
import { says } from "./headers.ts";

const BAND_WORD =
  /^(band|carrier|layer|.*arfcn.*|freq(uency|uenz|uence)?|operator|provider|mnc|net|network|radio|rat|tech(nology)?|频段|频点)$/;
const FLOOR_WORD = /^((floor|storey|story|building)(id|no|nr|number)?|level|etage|stockwerk|楼层)$/;

const MOST_VALUES = 16;
const MOST_WATCHED = 8;
const REMEDIES = 4;

/** Orders entries by their places, and gives 0 for those at one place. */
export type ByPlace = (one: number, other: number) => number;

/** For each entry, a number that it shares with those at its place, or 0 if there are none. */
function placesOf(count: number, entries: readonly number[], byPlace: ByPlace): Int32Array {
  const places = new Int32Array(count);
  const ordered = entries.toSorted(byPlace);
  for (let at = 1; at < ordered.length; at++) {
    const [before, entry] = [ordered[at - 1], ordered[at]];
    if (byPlace(before, entry) === 0) places[entry] = places[before] ||= before + 1;
  }
  return places;
}

/** What one column holds. */
class Values {
  readonly counts = new Map<string, number>();
  /** How many masts differ from the first at their place. */
  differing = 0;
  private readonly firsts = new Map<number, string>();

  add(cell: string, place: number): void {
    if (this.counts.size > MOST_VALUES || cell === "") return;
    this.counts.set(this.counts.has(cell) ? cell : detached(cell), (this.counts.get(cell) ?? 0) + 1);
    if (place > 0 && !this.firsts.has(place)) this.firsts.set(place, cell);
    else if (place > 0 && this.firsts.get(place) !== cell) this.differing++;
  }
}

/** Warns of the one among the `unused` columns that most likely parts the masts. */
export function warnOfBands(
  { layout, rows, roles, form, context }: TableWithRoles,
  unused: readonly number[],
  entries: readonly number[],
  byPlace: ByPlace,
): void {
  const { columns, sample } = layout;
  const areMasts = FORMS[form].kind === "masts";
  // The masts of two floors need not stand exactly above each other.
  const saysFloor = (column: number): boolean => areMasts && says(columns[column], FLOOR_WORD);
  const isFloor = (column: number): boolean => roles.x !== undefined && saysFloor(column);
  const isNamed = (column: number): boolean => saysFloor(column) || says(columns[column], BAND_WORD);
  const isFew = (column: number): boolean =>
    new Set(sample.map(({ cells }) => cells[column])).size <= Math.min(MOST_VALUES, sample.length / 2);
  const watched = [
    ...unused.filter(isNamed),
    ...unused.filter((column) => areMasts && !isNamed(column) && isFew(column)),
  ]
    .slice(0, MOST_WATCHED)
    .map((column) => ({ column, values: new Values() }));
  if (watched.length === 0) return;
  const places = placesOf(rows.length, entries, byPlace);
  if (!places.some(Boolean) && !unused.some(isFloor)) return;
  let entry = 0;
  for (const { row, cells } of layout.rows()) {
    if (row !== rows[entry]) continue;
    for (const { column, values } of watched) values.add(cells[column] ?? "", places[entry]);
    entry++;
  }
  // Under an unknown header, a few masts that differ may be chance.
  const found = watched.find(({ column, values: { counts, differing } }) => {
    if (counts.size < 2 || counts.size > MOST_VALUES) return false;
    return isFloor(column) || differing > (isNamed(column) ? 0 : entries.length / 5);
  });
  if (!found) return;
  const header = columns[found.column];
  const values = [...found.values.counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
  const earlier = context.options.where === undefined ? "" : `${context.options.where}&`;
  const settings = values.slice(0, REMEDIES).map((value) => `${earlier}${header}=${value}`);
  advise(
    context,
    notice("severalBands", {
      header,
      values: listing(values),
      example: settings[0],
      isFloor: isFloor(found.column),
    }),
    ...settings.map((setting) => ["where", setting] as const),
  );
}
