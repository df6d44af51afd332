import { readPlan } from "../formats/read/plans/plan.ts";
import { readDocument } from "../formats/read/read.ts";
import { InputError } from "../problem/input-error.ts";
import { DEFAULTS, type Options } from "../problem/options.ts";
import { type Plan, planInUse, verify } from "../proof/verify.ts";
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
  const { channels } = found;
  // A bound that was claimed for another k or list, or with more to colour, says nothing about this question.
  const hasSameList = !found.bottleneck?.withRules || `${instance.channels ?? channels}` === `${channels}`;
  const holds = (found.k ?? k) === k && (colourAll || !found.colourAll) && hasSameList;
  const plan: Plan = { ...(holds ? found : { colouring: found.colouring, channels }), k, colourAll };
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
