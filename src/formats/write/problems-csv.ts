// The places that do not get k clean channels, the worst first, as a spreadsheet opens them.

import { positionAt } from "../../coverage/ground/route.ts";
import type { Geography } from "../../problem/geography/geography.ts";
import { axesAsWritten } from "../../problem/geography/surface.ts";
import type { LinePlans } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { troubleWith } from "../../proof/trouble.ts";
import { textCell } from "./plan-csv.ts";

const NAMES = { failing: "unserved", gap: "no mast", short: "fewer than k" };

export function* problemsCsv(problem: Problem, geography: Geography, plans: LinePlans): Generator<string> {
  const unit = problem.measure(problem.demands.filter(() => false)).unit;
  const { surface } = geography;
  const axes = axesAsWritten(surface);
  const routes = new Map(geography.routes.map((route) => [route.name, route]));
  const size = unit.endsWith("²") ? "area" : "length";
  yield `\ufeffproblem,line,from,to,${size},unit,${axes},clean,needed,masts\r\n`;
  for (const trouble of troubleWith(problem, geography, plans)) {
    const { state, line = "", from, to = 0, place, masts, heard, clean } = trouble;
    const route = routes.get(line);
    const spot = route ? surface.spotAt(positionAt(surface, route, ((from ?? 0) + to) / 2)) : place;
    const all = geography.lines[trouble.mastLine].masts;
    const names = masts.map((point) => String(all?.[point - 1].name ?? all?.[point - 1].position ?? point));
    if (heard > masts.length) names.push(`${heard - masts.length} more`);
    const where = [textCell(line), from, trouble.to, trouble.size, unit, ...axes.map((axis) => spot?.[axis])];
    yield `${[NAMES[state], ...where, clean, problem.k, textCell(names.join(" + "))].join(",")}\r\n`;
  }
}
