// Takes the colour from every free point that no set needs: one whose colour is unique in no set that has none
// to spare. Uncolouring can only help the other points of that colour, which may free more, so passes repeat
// until one changes nothing.

import { type Colours, colourCount, inOrderOfUse } from "../../../problem/numbered/colours.ts";
import { FREE } from "../../../problem/numbered/set-system.ts";
import { fitsTallies, Tallies } from "../../local/tallies.ts";
import { SetIncidence } from "../system/incidence.ts";
import type { Linked } from "../system/linked.ts";

/** A test for whether a set needs a point's colour, and the way to take it. */
interface Needs {
  readonly colours: Colours;
  needs(set: number, colour: number): boolean;
  uncolour(point: number): void;
}

function byTallies(system: Linked, valid: Colours): Needs {
  const tallies = new Tallies(new SetIncidence(system), colourCount(valid), valid);
  const { spare, counts, stride, colours } = tallies;
  return {
    colours,
    needs: (set, colour) => spare[set] === 0 && counts[set * stride + colour] === 1,
    uncolour: (point) => tallies.recolour(point, 0),
  };
}

/** With too many colours for tallies, each set is counted afresh. */
function byCounting({ k, start, members }: Linked, valid: Colours): Needs {
  const colours = valid.slice();
  const counts = new Int32Array(colourCount(valid) + 1);
  return {
    colours,
    needs(set, colour) {
      let unique = 0;
      for (let at = start[set]; at < start[set + 1]; at++) counts[colours[members[at]]]++;
      const isUnique = counts[colour] === 1;
      counts[0] = 0;
      for (let at = start[set]; at < start[set + 1]; at++) {
        if (counts[colours[members[at]]] === 1) unique++;
        counts[colours[members[at]]] = 0;
      }
      return isUnique && unique <= k;
    },
    uncolour: (point) => colours.fill(0, point, point + 1),
  };
}

/** A copy of a valid colouring in which no free point can lose its colour, numbered in order of first use. */
export function prunedOnSets(system: Linked, valid: Colours): Colours {
  const { points, first, through, fixed } = system;
  const { colours, needs, uncolour } = (fitsTallies(system, colourCount(valid)) ? byTallies : byCounting)(
    system,
    valid,
  );
  const neededBy = new Int32Array(points).fill(-1);
  for (let changed = true; changed; ) {
    changed = false;
    for (let point = 0; point < points; point++) {
      const colour = colours[point];
      if (
        colour === 0 ||
        (fixed && fixed[point] !== FREE) ||
        (neededBy[point] >= 0 && needs(neededBy[point], colour))
      )
        continue;
      let link = first[point];
      while (link < first[point + 1] && !needs(through[link], colour)) link++;
      if (link < first[point + 1]) neededBy[point] = through[link];
      else {
        uncolour(point);
        changed = true;
      }
    }
  }
  return inOrderOfUse(colours, fixed ? colourCount(fixed) : 0);
}
