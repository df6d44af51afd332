// A planner's masts get channels, and a researcher's points get colours.

import { type Demands, demandsOf } from "../problem/demands.ts";
import { Geography } from "../problem/geography/geography.ts";
import { isPlaced } from "../problem/geography/surface.ts";
import type { Instance, Mast } from "../problem/instance/instance.ts";

export interface Terms {
  readonly isRadio: boolean;
  readonly point: string;
  readonly colour: string;
  /** Of a colour that occurs just once. */
  readonly unique: string;
  /** Of a point without a colour, and of one whose colour is given. */
  readonly none: string;
  readonly fixed: string;
  /** What `colourAll` asks. */
  readonly colourAll: string;
  readonly demand: Demands["noun"];
}

const RADIO = {
  point: "mast",
  colour: "channel",
  unique: "clean",
  none: "off air",
  fixed: "locked",
  colourAll: "every mast on",
};
const PLAIN = {
  point: "point",
  colour: "colour",
  unique: "unique",
  none: "no colour",
  fixed: "fixed",
  colourAll: "every point coloured",
};

/** The named nodes of a hypergraph are listed as masts too, but stand nowhere. */
export function termsOf(instance: Instance): Terms {
  const { receivers, lines } = new Geography(instance);
  const stands = (mast?: Mast): boolean => mast?.position !== undefined || isPlaced(mast);
  const isRadio = receivers !== undefined || lines.some(({ masts }) => stands(masts?.[0]));
  return { isRadio, ...(isRadio ? RADIO : PLAIN), demand: demandsOf(instance).noun };
}
