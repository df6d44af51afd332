import { EXPORT_NAMES, EXPORTS, type ExportName } from "../../formats/write/exports.ts";
import { InputError } from "../../problem/input-error.ts";
import { type Instance, linesOf } from "../../problem/instance.ts";
import { holdTo, type Limits, limitsOf, quickLimits } from "../limits.ts";
import { quickTurn } from "../memory.ts";
import { type Packed, pack, unpackJson } from "../packed.ts";
import { Problem } from "../problem.ts";
import { countedTurn } from "../rate-limit.ts";
import { type RequestContext, visitorOf } from "../request/context.ts";
import { prepareDownload, send } from "../send.ts";
import type { Found } from "../store/cache.ts";
import type { Entry } from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";
import { byId, cacheHeaders, findResult, isHeld, known, NOT_MODIFIED, summaryIn } from "./results.ts";
import { API, problems, type Route } from "./route.ts";

/** These are about as large as what is stored. The others can make much out of a small instance. */
const PLAIN_EXPORTS: readonly string[] = ["plan.csv", "plan.json", "plan.geojson", "partition.json"];

/** At least the size of `representatives.json`, which lists up to k points for each interval or set. */
function representativesBytes(instance: Instance): number {
  const k = instance.k ?? 1;
  const rowBytes = (numbers: number, greatest: number): number =>
    28 + numbers * (String(greatest).length + 1);
  let bytes = 0;
  for (const set of instance.sets ?? [])
    bytes += rowBytes(set.length + Math.min(k, set.length), set.at(-1) ?? 0);
  for (const { name, intervals } of linesOf(instance)) {
    if (name !== undefined) bytes += intervals.length * (8 + new Blob([JSON.stringify(name)]).size);
    for (const [from, to] of intervals) bytes += rowBytes(2 + Math.min(k, to - from + 1), to);
  }
  return bytes;
}

type Written = [text: Packed, headers: Record<string, string>];

async function write(name: ExportName, entry: Entry, limits: Limits): Promise<Written> {
  const instance = await unpackJson<Instance>(entry.instance);
  if (name === "representatives.json") {
    const bytes = representativesBytes(instance);
    holdTo(
      limits,
      "MAX_EXPORT_BYTES",
      bytes,
      `bytes of representatives, and these would be about ${bytes}`,
      "k",
    );
  }
  try {
    const file = await pack(EXPORTS[name].write(instance, await unpackResult(entry.result)));
    return [file, cacheHeaders(entry.checksum, entry.summary)];
  } catch (error) {
    // The request itself is sound: this result is too large for the export, or has no such thing.
    throw error instanceof InputError ? new Problem(422, error.message, error.place) : error;
  }
}

/** The quick turn is not kept waiting for the store. A wait for the other may be long, so it holds no entry. */
async function writeInTurn(context: RequestContext, name: ExportName, found: Found): Promise<Written> {
  const limits = limitsOf(context.env);
  if (PLAIN_EXPORTS.includes(name) && found.head.textBytes <= quickLimits(limits).MAX_BODY_BYTES) {
    using _room = await prepareDownload(context, found.head.packedBytes);
    const entry = known(await found.read());
    using _turn = await quickTurn(visitorOf(context));
    return await write(name, entry, limits);
  }
  using _turn = await countedTurn(context);
  return await write(name, known(await found.read()), limits);
}

async function getExport(context: RequestContext, name: ExportName): Promise<Response> {
  const found = await findResult(context);
  const { checksum } = found.head;
  if (isHeld(context, checksum)) {
    return new Response(null, {
      status: 304,
      headers: cacheHeaders(checksum, await summaryIn(context, found)),
    });
  }
  const [file, headers] = await writeInTurn(context, name, found);
  const disposition = `attachment; filename="${name}"`;
  return send(context, file, {
    "Content-Type": EXPORTS[name].mediaType,
    "Content-Disposition": disposition,
    ...headers,
  });
}

function exportRoute(name: ExportName): Route {
  const { help, mediaType } = EXPORTS[name];
  return {
    method: "get",
    path: `${API}/results/{id}/${name}`,
    operationId: `get-${name}`.replace(/[-.](.)/g, (_, letter: string) => letter.toUpperCase()),
    summary: help,
    request: byId,
    responses: {
      200: { description: "The file", content: { [mediaType]: {} } },
      ...NOT_MODIFIED,
      ...problems(404, 422, 429, 503),
    },
    handle: (context) => getExport(context, name),
  };
}

export const exportRoutes: readonly Route[] = EXPORT_NAMES.map(exportRoute);
