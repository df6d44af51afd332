/** The picture's paints. All are opaque, so that any SVG editor shows them alike. */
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
}

export const LIGHT: Theme = {
  paper: "#ffffff",
  ink: "#1c2430",
  muted: "#586273",
  rule: "#eceef1",
  stem: "#a9b1bd",
  bar: "#ccd3dd",
  chosenBand: "#e4edf8",
  bottleneck: "#a3342b",
  bottleneckBar: "#e3a097",
  bottleneckBand: "#fdf3f0",
};

const DARK: Theme = {
  paper: "#1a1f27",
  ink: "#e8ebf0",
  muted: "#a2acbb",
  rule: "#272e39",
  stem: "#657083",
  bar: "#424c5c",
  chosenBand: "#25344a",
  bottleneck: "#ffa599",
  bottleneckBar: "#94554f",
  bottleneckBand: "#2a2329",
};

export const darkScheme: MediaQueryList = matchMedia("(prefers-color-scheme: dark)");

export function screenTheme(): Theme {
  return darkScheme.matches ? DARK : LIGHT;
}
