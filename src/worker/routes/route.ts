import type { RouteConfig } from "@asteasolutions/zod-to-openapi";
import type { z } from "zod";
import type { RequestContext } from "../http/context.ts";
import { PROBLEM_TYPE, type ProblemStatus } from "../http/http-error.ts";
import { JSON_TYPE } from "../http/send.ts";
import { problem } from "../openapi/schemas.ts";

export const API = "/api/v1";

/** A handler together with its entry in the OpenAPI document. */
export interface ApiRoute extends RouteConfig {
  handle(context: RequestContext): Response | Promise<Response>;
}

type Responses = RouteConfig["responses"];

const MEANINGS: Partial<Record<ProblemStatus, string>> = {
  400: "Bad input",
  403: "Not the result's deleteKey",
  404: "No such id",
  409: "The result is optimal already",
  413: "The input is past a limit",
  422: "An option or an export is past a limit",
  429: "Too many costly requests; see Retry-After",
  503: "The service is busy; see Retry-After",
};

export function json(description: string, schema: z.ZodType): Responses[number] {
  return { description, content: { [JSON_TYPE]: { schema } } };
}

export function problems(...statuses: ProblemStatus[]): Responses {
  const content = { [PROBLEM_TYPE]: { schema: problem } };
  const listed = statuses.map((status) => [status, { description: MEANINGS[status], content }]);
  return { ...Object.fromEntries(listed), default: { description: "Any other error", content } };
}
