/** Three colours for k = 1, although the LP is content with two. */
export const SEVEN = "1 1\n2 2\n3 3\n4 4\n1 2\n3 4\n1 4\n";

export function allIntervals(points: number): string {
  const ends = Array.from({ length: points }, (_, index) => index + 1);
  return ends.flatMap((from) => ends.slice(from - 1).map((to) => `${from} ${to}\n`)).join("");
}

/** Masts one unit apart, named M1, M2 and so on. */
export function road(masts: number): string {
  return `name,km\n${Array.from({ length: masts }, (_, index) => `M${index + 1},${index}\n`).join("")}`;
}
