import { EXPORT_NAMES, EXPORTS, type ExportName } from "../../formats/write/exports.ts";
import { pointCount } from "../../problem/demands.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { type Problem, problemOf } from "../../problem/problem.ts";
import { quickTurn, roomToReceive } from "../admission/gates.ts";
import { countedTurn } from "../admission/rate-limit.ts";
import { entrantOf, type RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { send } from "../http/send.ts";
import { holdToSetting, type Limits, limitsOf, quickLimits } from "../limits.ts";
import { EXPORT_SCHEMAS } from "../openapi/exports.ts";
import { type Packed, pack, unpackJson } from "../packed/packed.ts";
import type { Contents } from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";
import { byId, cacheHeaders, findResult, isHeld, known, NOT_MODIFIED, summaryOf } from "./results.ts";
import { API, type ApiRoute, problems } from "./route.ts";

/** These are about as large as what is stored. The others can make much out of a small instance. */
const PLAIN_EXPORTS: readonly string[] = ["plan.csv", "plan.json", "plan.geojson", "partition.json"];

/** At least the size of `representatives.json`, which lists up to k points for each interval or set. */
function representativesBytes({ k, demands }: Problem): number {
  let bytes = 0;
  for (const demand of demands) {
    const { listed, line } =
      "set" in demand
        ? { listed: demand.set, line: undefined }
        : { listed: demand.interval, line: demand.line };
    bytes += 28 + (listed.length + Math.min(k, pointCount(demand))) * (String(listed.at(-1)).length + 1);
    if (line !== undefined) bytes += 8 + new TextEncoder().encode(JSON.stringify(line)).length;
  }
  return bytes;
}

async function write(name: ExportName, entry: Contents, limits: Limits): Promise<Packed> {
  const instance = await unpackJson<Instance>(entry.instance);
  if (name === "representatives.json") {
    const bytes = representativesBytes(problemOf(instance));
    holdToSetting(
      limits,
      "MAX_EXPORT_BYTES",
      bytes,
      `bytes of representatives, and these would be about ${bytes}`,
      "k",
    );
  }
  try {
    return await pack(EXPORTS[name].write(instance, await unpackResult(entry.result)));
  } catch (error) {
    // The request itself is sound: this result is too large for the export, or has no such thing.
    throw error instanceof InputError ? new HttpError(422, error.message, error.place) : error;
  }
}

async function getExport(context: RequestContext, name: ExportName): Promise<Response> {
  const found = await findResult(context);
  const { checksum, packedBytes, textBytes } = found.head;
  if (isHeld(context, checksum)) {
    return new Response(null, {
      status: 304,
      headers: cacheHeaders(checksum, await summaryOf(context, found)),
    });
  }
  const limits = limitsOf(context.env);
  const respond = async (entry: Contents): Promise<Response> =>
    send(context, await write(name, entry, limits), {
      "Content-Type": EXPORTS[name].mediaType,
      "Content-Disposition": `attachment; filename="${name}"`,
      ...cacheHeaders(checksum, entry.summary),
    });
  // The quick turn is not kept waiting for the store. A wait for the other may be long, so it holds no entry.
  if (PLAIN_EXPORTS.includes(name) && textBytes <= quickLimits(limits).MAX_BODY_BYTES) {
    using _room = await roomToReceive(packedBytes, entrantOf(context));
    const entry = known(await found.read());
    using _turn = await quickTurn(entrantOf(context));
    return await respond(entry);
  }
  using _turn = await countedTurn(context);
  return await respond(known(await found.read()));
}

function exportRoute(name: ExportName): ApiRoute {
  const { help, mediaType } = EXPORTS[name];
  return {
    method: "get",
    path: `${API}/results/{id}/${name}`,
    operationId: `get-${name}`.replace(/[-.](.)/g, (_, letter: string) => letter.toUpperCase()),
    summary: help,
    request: byId,
    responses: {
      200: { description: "The file", content: { [mediaType]: { schema: EXPORT_SCHEMAS[name] } } },
      ...NOT_MODIFIED,
      ...problems(404, 422, 429, 503),
    },
    handle: (context) => getExport(context, name),
  };
}

export const exportRoutes: readonly ApiRoute[] = EXPORT_NAMES.map(exportRoute);
