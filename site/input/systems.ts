// The usual figures of some radio systems.

export const FIGURES = ["threshold", "margin", "adjacentMargin", "siteGap"] as const;

export type Figure = (typeof FIGURES)[number];

interface System extends Readonly<Partial<Record<Figure, string>>> {
  readonly channels: string;
}

export const SYSTEMS: Readonly<Record<string, System>> = {
  // The standard asks for 9 and −9 dB. Planners add 3 dB to each, since only the strongest rival is counted.
  "GSM-R": { channels: "955-973", margin: "12", adjacentMargin: "-6", siteGap: "2" },
  // As for voice.
  "Wi-Fi 2.4 GHz": { channels: "1,6,11", threshold: "-67", margin: "19" },
};
