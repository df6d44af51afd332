// The fields that give the level of each mast at some spots, and say how to judge them.

import * as z from "zod";
import { notice } from "../../words/notice.ts";
import { InputError, wrongField } from "../input-error.ts";
import { distinctPoints } from "../numbered/ranking.ts";
import { floorFor, LEVEL_FIELDS, LEVEL_TOLERANCE } from "../spots.ts";
import { PointRange } from "./demand-fields.ts";
import type { Field } from "./field.ts";
import { dropped } from "./field.ts";
import type { Instance, Sampling, SpotLevels } from "./instance.ts";
import type { Shape } from "./shape.ts";
import { anyList, leaf, listOf, NUMBER, NUMBERS, optional, recordOf, TEXT } from "./shape.ts";

const SPOT_FIELDS = {
  points: anyList(z.array(z.int().min(0)), "a list of points"),
  levels: NUMBERS,
  weight: optional(
    leaf(
      z.number().min(0),
      "a number of at least 0",
      (weight) => Number.isFinite(weight) && Number(weight) >= 0,
    ),
  ),
  line: optional(TEXT),
  position: optional(NUMBER),
} satisfies Record<keyof SpotLevels, Shape>;

function validateSpots(spots: readonly SpotLevels[], instance: Instance): void {
  const range = new PointRange(instance.masts, instance.points);
  for (let index = 0; index < spots.length; index++) {
    const { points, levels } = spots[index];
    range.requireSet(points, () => `spots[${index}].points`);
    if (levels.length !== points.length)
      throw wrongField(
        `spots[${index}].levels`,
        `a list of ${points.length} numbers, one for each point`,
        levels,
      );
    if (distinctPoints(points).length < points.length)
      throw wrongField(`spots[${index}].points`, "a list with no point twice", points);
  }
}

export const SPOTS: Field<readonly SpotLevels[]> = {
  shape: listOf(recordOf(SPOT_FIELDS, "an object {points, levels}", { id: "SpotLevels" })),
  validate: validateSpots,
  carried: dropped,
};

export const SAMPLING: Field<Sampling> = {
  shape: recordOf(
    {
      step: leaf(
        z.number().positive(),
        "a number above 0",
        (step) => Number.isFinite(step) && Number(step) > 0,
      ),
      slope: NUMBER,
      floor: NUMBER,
    },
    "an object {step, slope, floor}",
    { description: "How the spots were made from the masts' ranges. Levels below floor were left out" },
  ),
  carried: dropped,
};

/** Throws an `InputError` unless the levels, if there are any, can be judged as the instance asks. */
export function requireJudgeable(instance: Instance): void {
  const { spots, threshold, margin, adjacentMargin, sampling } = instance;
  const given = LEVEL_FIELDS.find((name) => instance[name] !== undefined);
  if (!spots && given) throw new InputError(notice("needsLevels", { option: given }), { field: given });
  if (!spots) return;
  if (threshold === undefined) throw new InputError(notice("needsThreshold"), { field: "threshold" });
  if (adjacentMargin !== undefined && margin === undefined)
    throw new InputError(notice("adjacentNeeds", { option: "margin" }), { field: "margin" });
  if (sampling && floorFor(instance) < sampling.floor - LEVEL_TOLERANCE)
    throw new InputError(notice("levelsLeftOut", { floor: sampling.floor }), { field: "margin" });
}
