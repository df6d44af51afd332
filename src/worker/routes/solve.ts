import { InputError } from "../../problem/input-error.ts";
import { DEFAULTS, OPTIONS, type OptionName } from "../../problem/options.ts";
import type { Reading } from "../../problem/reading.ts";
import type { Result } from "../../problem/result.ts";
import { jsonPieces } from "../json-pieces.ts";
import { admitSolve, type Limits, limitsOf } from "../limits.ts";
import * as schemas from "../openapi/schemas.ts";
import { pack } from "../packed.ts";
import { admitBody, type Body } from "../request/body.ts";
import type { RequestContext } from "../request/context.ts";
import { documentOf } from "../request/document.ts";
import { readUpload } from "../request/upload.ts";
import { extended, JSON_TYPE, send } from "../send.ts";
import { answerStored, answerUnstored, type Task } from "../solving.ts";
import { canonical } from "../store/canonical.ts";
import { linkOf } from "./page.ts";
import { API, json, problems, type Route } from "./route.ts";

const ALL_OPTIONS = Object.keys(OPTIONS) as OptionName[];
const optionsSchema = schemas.optionsSchema(ALL_OPTIONS);

interface Asked {
  readonly task: Task;
  readonly store: boolean;
  readonly input?: Reading;
  /** `colourAll: false` shares its id with no `colourAll`, but an answer repeats the setting. */
  readonly declined: Pick<Result, "colourAll">;
}

async function readAsked(request: Request, body: Body, limits: Limits): Promise<Asked> {
  const upload = await readUpload(request, body, { options: ALL_OPTIONS });
  const { instance: given, options, plan } = documentOf(upload, limits);
  if (plan !== undefined) {
    const detail = `A solve takes no colouring. Leave it out, or check it at ${API}/verify.`;
    throw new InputError(detail, { field: "colouring" });
  }
  const { method = DEFAULTS.method, store = DEFAULTS.store } = options;
  const effort = options.effort ?? Math.min(DEFAULTS.effort, limits.MAX_EFFORT);
  admitSolve(limits, given, effort);
  const declined = given.colourAll === false ? { colourAll: false } : {};
  return { task: { instance: canonical(given), method, effort }, store, input: given.input, declined };
}

async function handle(context: RequestContext): Promise<Response> {
  const limits = limitsOf(context.env);
  using body = await admitBody(context.req.raw, limits);
  const { task, store, input, declined } = await readAsked(context.req.raw, body, limits);
  const { id, result, cache } = await (store ? answerStored : answerUnstored)(context, task, limits);
  const chunks = extended({ ...(id && linkOf(id)), ...declined }, result, {
    input: input && (await pack(jsonPieces(input))),
  });
  return await send(result, { "Content-Type": JSON_TYPE, "Cache-Status": `cfcolour; ${cache}` }, chunks);
}

export const solveRoute: Route = {
  method: "post",
  path: `${API}/solve`,
  operationId: "solve",
  summary: "Colour an instance with as few colours as the effort allows",
  request: {
    query: optionsSchema,
    body: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: schemas.instanceWith(optionsSchema.shape) },
        "multipart/form-data": { schema: optionsSchema.extend({ file: schemas.file }) },
        "*/*": { schema: schemas.file },
      },
    },
  },
  responses: { 200: json("A checked colouring", schemas.result), ...problems(400, 413, 422, 429, 503) },
  handle,
};
