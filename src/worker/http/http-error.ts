// Errors as RFC 9457 problem documents.

import { InputError, type Place, SizeError } from "../../problem/input-error.ts";
import type { Notice } from "../../words/notice.ts";
import { logFault } from "../log.ts";
import { isPassing } from "../store/retry.ts";

const TITLES = {
  400: "Bad Request",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  499: "Client Closed Request",
  500: "Internal Server Error",
  503: "Service Unavailable",
} as const;

export type ProblemStatus = keyof typeof TITLES;

export const PROBLEM_TYPE = "application/problem+json";

interface Members extends Place {
  /** The name of the limit that was passed, and its value. */
  readonly limit?: string;
  readonly maximum?: number;
  /** For bad input: `detail` as data. */
  readonly notice?: Notice;
}

/** A refusal whose message is fit to show to the caller. */
export class HttpError extends Error {
  override readonly name: string = "HttpError";

  constructor(
    readonly status: ProblemStatus,
    detail: string,
    readonly members: Members = {},
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(detail);
  }
}

/** The service has no room for this request now. */
export class Busy extends HttpError {
  constructor() {
    super(503, "The service is busy. Send the request again in a few seconds.", {}, { "Retry-After": "5" });
  }
}

/** Nobody waits for the answer any more. Only the log sees this. */
export class HungUp extends HttpError {
  constructor() {
    super(499, "The caller hung up.");
  }
}

function httpErrorOf(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) {
    return new HttpError(error instanceof SizeError ? 413 : 400, error.message, {
      ...error.place,
      notice: error.notice,
    });
  }
  logFault("request", error);
  if (isPassing(error) || Object(error).overloaded) return new Busy();
  return new HttpError(500, "The service failed. Try again, and report the request if it fails again.");
}

/** The response for anything thrown. Only what was written for the caller reaches the caller. */
export function problemResponse(error: unknown): Response {
  const { status, message, members, headers } = httpErrorOf(error);
  const body = { type: "about:blank", title: TITLES[status], status, detail: message, ...members };
  return Response.json(body, { status, headers: { "Content-Type": PROBLEM_TYPE, ...headers } });
}
