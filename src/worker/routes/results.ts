import { z } from "zod";
import { EXPORTS, type ExportName } from "../../formats/write/exports.ts";
import { InputError } from "../../problem/input-error.ts";
import { roomToRead, roomToSend, turnToCompute } from "../memory.ts";
import * as schemas from "../openapi/schemas.ts";
import { type Packed, pack, unpackJson } from "../packed.ts";
import { Problem } from "../problem.ts";
import type { RequestContext } from "../request/context.ts";
import { bodyOf, extended, JSON_TYPE, send } from "../send.ts";
import type { Found } from "../store/cache.ts";
import { ResultStore } from "../store/result-store.ts";
import type { Entry, Summary } from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";
import { linkOf } from "./page.ts";
import { API, json, problems, type Route } from "./route.ts";

function known<Value>(value: Value | undefined): Value {
  if (value !== undefined) return value;
  throw new Problem(404, "No result has this id. Check the link, or solve the instance again.");
}

async function findResult({ env, executionCtx, req }: RequestContext): Promise<Found> {
  return known(await new ResultStore(env, executionCtx, req.param("id") ?? "").find());
}

export async function summaryOf(context: RequestContext): Promise<Summary> {
  const found = await findResult(context);
  using _room = await roomToSend(found.head.packedBytes);
  return known(await found.read()).summary;
}

/** A job may improve a feasible result at any time, so it is always asked for again. */
function cacheHeaders({ checksum, summary }: Entry): Record<string, string> {
  const control = summary.status === "optimal" ? "public, max-age=3600" : "no-cache";
  return { ETag: `"${checksum.slice(0, 32)}"`, "Cache-Control": control };
}

function notModified({ req }: RequestContext, headers: Record<string, string>): Response | undefined {
  const tags = req.header("If-None-Match")?.split(",") ?? [];
  const isHeld = tags.some((tag) => [headers.ETag, "*"].includes(tag.trim().replace(/^W\//, "")));
  return isHeld ? new Response(null, { status: 304, headers }) : undefined;
}

async function getResult(context: RequestContext): Promise<Response> {
  const found = await findResult(context);
  const room = await roomToSend(found.head.packedBytes);
  let body: ReadableStream | undefined;
  try {
    const entry = known(await found.read());
    const headers = cacheHeaders(entry);
    const unchanged = notModified(context, headers);
    if (unchanged) return unchanged;
    body = bodyOf(extended(linkOf(entry.summary.id), entry.result, { instance: entry.instance }), room);
    return new Response(body, { headers: { "Content-Type": JSON_TYPE, ...headers } });
  } finally {
    if (body === undefined) room[Symbol.dispose]();
  }
}

async function write(name: ExportName, { instance, result }: Entry): Promise<Packed> {
  using _turn = await turnToCompute();
  try {
    return await pack(EXPORTS[name].write(await unpackJson(instance), await unpackResult(result)));
  } catch (error) {
    // The request itself is sound: this result is too large for the export, or has no such thing.
    throw error instanceof InputError ? new Problem(422, error.message, error.place) : error;
  }
}

async function getExport(context: RequestContext, name: ExportName): Promise<Response> {
  const found = await findResult(context);
  using _room = await roomToRead(found.head.textBytes);
  const entry = known(await found.read());
  const headers = cacheHeaders(entry);
  const file = {
    "Content-Type": EXPORTS[name].mediaType,
    "Content-Disposition": `attachment; filename="${name}"`,
  };
  return notModified(context, headers) ?? (await send(await write(name, entry), { ...file, ...headers }));
}

const request = { params: z.object({ id: schemas.id }) };
const NOT_MODIFIED = { 304: { description: "Unchanged since the ETag in If-None-Match" } };

function exportRoute(name: ExportName): Route {
  const { help, mediaType } = EXPORTS[name];
  return {
    method: "get",
    path: `${API}/results/{id}/${name}`,
    operationId: `get-${name}`.replace(/[-.](.)/g, (_, letter: string) => letter.toUpperCase()),
    summary: help,
    request,
    responses: {
      200: { description: "The file", content: { [mediaType]: {} } },
      ...NOT_MODIFIED,
      ...problems(404, 422, 503),
    },
    handle: (context) => getExport(context, name),
  };
}

export const resultRoutes: readonly Route[] = [
  {
    method: "get",
    path: `${API}/results/{id}`,
    operationId: "getResult",
    summary: "A stored result, with its instance",
    request,
    responses: {
      200: json("The best result so far", schemas.storedResult),
      ...NOT_MODIFIED,
      ...problems(404, 503),
    },
    handle: getResult,
  },
  ...(Object.keys(EXPORTS) as ExportName[]).map(exportRoute),
];
