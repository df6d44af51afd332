import * as z from "zod";
import type { RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { extended, JSON_TYPE, prepareDownload, prepareToRead } from "../http/send.ts";
import * as schemas from "../openapi/schemas.ts";
import { unpack } from "../packed/packed.ts";
import { readingWith } from "../solve/reading.ts";
import type { FoundResult } from "../store/cache.ts";
import { ResultStore } from "../store/result-store.ts";
import type { Summary } from "../store/stored-format.ts";
import { linkOf } from "./page.ts";
import { API, type ApiRoute, json, problems } from "./route.ts";

export function known<Value>(value: Value | undefined): Value {
  if (value !== undefined) return value;
  throw new HttpError(404, "No result has this id. Check the link, or solve the instance again.");
}

export function storeOf({ env, req }: RequestContext): ResultStore {
  return new ResultStore(env, req.param("id") ?? "");
}

export async function findResult(context: RequestContext): Promise<FoundResult> {
  return known(await storeOf(context).find());
}

export async function summaryOf(context: RequestContext, found: FoundResult): Promise<Summary> {
  using _room = await prepareDownload(context, found.head.packedBytes);
  return known(await found.read()).summary;
}

function tagOf(checksum: string, runningJobs?: number): string {
  return `"${checksum.slice(0, 32)}${runningJobs ? `-${runningJobs}` : ""}"`;
}

/** A job may improve a feasible result at any time, so it is always asked for again. */
export function cacheHeaders(
  checksum: string,
  { status }: Summary,
  runningJobs?: number,
): Record<string, string> {
  const control = status === "optimal" ? "public, max-age=3600" : "no-cache";
  return { ETag: tagOf(checksum, runningJobs), "Cache-Control": control };
}

/** Whether the caller has this version already. */
export function isHeld({ req }: RequestContext, checksum: string, runningJobs?: number): boolean {
  const tags = req.header("If-None-Match")?.split(",") ?? [];
  return tags.some((tag) => [tagOf(checksum, runningJobs), "*"].includes(tag.trim().replace(/^W\//, "")));
}

async function getResult(context: RequestContext): Promise<Response> {
  const found = await findResult(context);
  using download = await prepareToRead(context, found.head);
  const { checksum } = found.head;
  const { summary, result, input, instance } = known(await found.read());
  const runningJobs = (summary.status !== "optimal" && found.runningJobs) || undefined;
  const headers = cacheHeaders(checksum, summary, runningJobs);
  if (isHeld(context, checksum, runningJobs)) return new Response(null, { status: 304, headers });
  const last = { input: input && readingWith(input, summary), instance: unpack(instance) };
  const chunks = extended({ ...linkOf(summary), runningJobs }, result, last);
  return download.respond(chunks, { "Content-Type": JSON_TYPE, ...headers });
}

async function deleteResult(context: RequestContext): Promise<Response> {
  const [, key = ""] = /^Bearer +(\S+)$/i.exec(context.req.header("Authorization") ?? "") ?? [];
  const outcome = await storeOf(context).remove(key);
  if (outcome === "refused") {
    const mend = "Send the deleteKey that the link was made with, as Authorization: Bearer <deleteKey>.";
    throw new HttpError(
      403,
      `${key ? "This is not the result's key" : "Deleting a result takes its key"}. ${mend}`,
    );
  }
  known(outcome === "removed" || undefined);
  return context.body(null, 204);
}

export const byId = { params: z.object({ id: schemas.id }) };
export const NOT_MODIFIED = { 304: { description: "Unchanged since the ETag in If-None-Match" } };

export const resultRoutes: readonly ApiRoute[] = [
  {
    method: "get",
    path: `${API}/results/{id}`,
    operationId: "getResult",
    summary: "A stored result, with its instance",
    request: byId,
    responses: {
      200: json("The best result so far", schemas.storedResult),
      ...NOT_MODIFIED,
      ...problems(404, 429, 503),
    },
    handle: getResult,
  },
  {
    method: "delete",
    path: `${API}/results/{id}`,
    operationId: "deleteResult",
    summary: "Delete a result, and end its jobs",
    request: byId,
    security: [{ deleteKey: [] }],
    responses: { 204: { description: "Deleted" }, ...problems(403, 404, 503) },
    handle: deleteResult,
  },
];
