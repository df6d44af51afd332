// Usual rows and cells are read by short cuts, which must agree with the general way.

import { expect, it } from "vitest";
import { records } from "../../src/formats/read/table/layout/records.ts";
import { parseNumber } from "../../src/formats/read/text/numbers.ts";
import { dice } from "./helpers.ts";

it("reads a number alike with and without a plus sign", () => {
  const roll = dice(1);
  const digits = (count: number): string => Array.from({ length: count }, () => roll(10)).join("");
  for (let round = 0; round < 20_000; round++) {
    const cell = digits(1 + roll(9)) + ["", ".", ","][roll(3)] + digits(roll(9));
    expect(parseNumber(cell), cell).toEqual(parseNumber(`+${cell}`));
  }
});

it("splits rows alike with and without quotes, wherever the quotes are", () => {
  const roll = dice(2);
  const rows = Array.from({ length: 20_000 }, () =>
    Array.from({ length: roll(5) }, () => ["", " a ", "12.5"][roll(3)]),
  );
  const read = (isQuoted: () => boolean) => [
    ...records(
      rows.map((cells) => cells.map((cell) => (isQuoted() ? `"${cell}"` : cell)).join()).join("\n"),
      ",",
    ),
  ];
  const quoted = read(() => true);
  expect(read(() => false)).toEqual(quoted);
  expect(read(() => roll(8000) === 0)).toEqual(quoted);
});
