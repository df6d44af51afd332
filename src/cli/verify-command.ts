import { readPlan } from "../formats/read/plans/plan.ts";
import { readDocument } from "../formats/read/read.ts";
import { InputError } from "../problem/input-error.ts";
import { DEFAULTS, type Options } from "../problem/options.ts";
import { LEVEL_FIELDS } from "../problem/spots.ts";
import { LENT_FIELDS, type Plan, planInUse, verify } from "../proof/verify.ts";
import type { ExitReason } from "./exit-codes.ts";
import type { SecondPaths } from "./files.ts";
import { FITTING_HEAP, readWith, STANDARD, secondFiles, writeChunks } from "./files.ts";
import { printJson } from "./json-output.ts";
import { verdictRows, warningRows } from "./summary.ts";
import { printableRows } from "./terminal.ts";

export async function verifyCommand(
  file: string,
  planFile: string | undefined,
  second: SecondPaths,
  given: Options,
  json: boolean,
): Promise<ExitReason> {
  const files = await secondFiles(second, [file, planFile]);
  const { instance, plan: beside } = await readWith(file, (bytes) =>
    readDocument(bytes, { ...given, ...files, filename: file, ...FITTING_HEAP }),
  );
  process.stderr.write(printableRows(warningRows(instance)));
  const found =
    planFile === undefined
      ? (beside ?? planInUse(instance))
      : await readWith(planFile, (bytes) =>
          readPlan(bytes, instance, { filename: planFile, ...FITTING_HEAP }),
        );
  if (!found)
    throw new InputError(
      "There is no plan to verify. Name its file after the instance's, or set --channel-column.",
    );
  const k = given.k ?? found.k ?? instance.k ?? DEFAULTS.k;
  const colourAll = given.colourAll ?? found.colourAll;
  // A bound that was claimed for another k, list or margin, or with more to colour, says nothing about this question.
  const asked = found.bottleneck?.withRules ? LENT_FIELDS : LEVEL_FIELDS;
  const isAsAsked = asked.every((name) => `${instance[name] ?? found[name]}` === `${found[name]}`);
  const holds = (found.k ?? k) === k && (colourAll || !found.colourAll) && isAsAsked;
  const plan: Plan = {
    ...found,
    ...(!holds && { lowerBound: undefined, bottleneck: undefined }),
    k,
    colourAll,
  };
  const verdict = verify(instance, plan);
  const { violations, ...head } = verdict;
  if (json)
    await printJson(
      { ...head, k, ...(instance.input?.kind && { input: instance.input }) },
      "violations",
      violations,
    );
  else await writeChunks(STANDARD, [printableRows(verdictRows(instance, plan, verdict, k))]);
  return verdict.valid ? "success" : "invalid";
}
