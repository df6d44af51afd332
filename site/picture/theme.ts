/** The pictures' paints. */
export interface Theme {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly rule: string;
  readonly stem: string;
  readonly bar: string;
  readonly chosenBand: string;
  readonly bottleneck: string;
  readonly bottleneckBar: string;
  readonly bottleneckBand: string;
  /** Where a receiver gets its k clean channels, hears fewer than k masts, hears none, or is failed. */
  readonly served: string;
  readonly short: string;
  readonly gap: string;
  readonly failing: string;
  readonly failingBand: string;
  readonly route: string;
  /** The first, second and fourth of those over an area, where masts are drawn on top. */
  readonly servedGround: string;
  readonly shortGround: string;
  readonly failingGround: string;
  /** A served spot of a survey, by how far it clears the margin. */
  readonly ample: string;
  readonly fair: string;
  readonly tight: string;
}

export const LIGHT: Theme = {
  paper: "#ffffff",
  ink: "#1c2430",
  muted: "#586273",
  rule: "#eceef1",
  stem: "#a9b1bd",
  bar: "#ccd3dd",
  chosenBand: "#e4edf8",
  bottleneck: "#62409e",
  bottleneckBar: "#c3b1e4",
  bottleneckBand: "#f5f1fb",
  served: "#9fcdbd",
  short: "#efbd5a",
  gap: "#4b5565",
  failing: "#c9302c",
  failingBand: "#fbe3e0",
  route: "#3f8f75",
  servedGround: "#dcefe7",
  shortGround: "#fbe9c2",
  failingGround: "#dd5a50",
  ample: "#1f6b50",
  fair: "#5fb093",
  tight: "#bfe3d2",
};

export const DARK: Theme = {
  paper: "#1a1f27",
  ink: "#e8ebf0",
  muted: "#a2acbb",
  rule: "#272e39",
  stem: "#657083",
  bar: "#424c5c",
  chosenBand: "#25344a",
  bottleneck: "#c7b0f5",
  bottleneckBar: "#6b569a",
  bottleneckBand: "#252339",
  served: "#3b7563",
  short: "#c9993b",
  gap: "#c3cad5",
  failing: "#ff7b70",
  failingBand: "#492a2d",
  route: "#5cb598",
  servedGround: "#213b37",
  shortGround: "#493d26",
  failingGround: "#dd5a50",
  ample: "#86e0bd",
  fair: "#419b7c",
  tight: "#2c5a4b",
};

export const darkScheme = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

export function screenTheme(): Theme {
  return darkScheme().matches ? DARK : LIGHT;
}
