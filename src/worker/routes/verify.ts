import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance.ts";
import { VERIFY_OPTIONS } from "../../problem/options.ts";
import { type Plan, verify } from "../../proof/verify.ts";
import { jsonPieces } from "../json-pieces.ts";
import { type Limits, limitsOf } from "../limits.ts";
import { turnToCompute } from "../memory.ts";
import * as schemas from "../openapi/schemas.ts";
import { pack } from "../packed.ts";
import { admitBody, type Body } from "../request/body.ts";
import type { RequestContext } from "../request/context.ts";
import { documentOf } from "../request/document.ts";
import { readUpload } from "../request/upload.ts";
import { JSON_TYPE, send } from "../send.ts";
import { API, json, problems, type Route } from "./route.ts";

const optionsSchema = schemas.optionsSchema(VERIFY_OPTIONS);

async function readAsked(request: Request, body: Body, limits: Limits): Promise<[Instance, Plan]> {
  const upload = await readUpload(request, body, { options: VERIFY_OPTIONS, plan: true });
  const { instance, options, plan } = documentOf(upload, limits);
  if (plan === undefined) {
    const detail =
      'There is no plan to check. Add "colouring" to the JSON, or send a file in the field "plan".';
    throw new InputError(detail, { field: "colouring" });
  }
  return [instance, { ...plan, k: options.k ?? plan.k, colourAll: options.colourAll ?? plan.colourAll }];
}

async function handle(context: RequestContext): Promise<Response> {
  const limits = limitsOf(context.env);
  using body = await admitBody(context.req.raw, limits);
  const [instance, plan] = await readAsked(context.req.raw, body, limits);
  using _turn = await turnToCompute();
  return await send(await pack(jsonPieces(verify(instance, plan))), { "Content-Type": JSON_TYPE });
}

export const verifyRoute: Route = {
  method: "post",
  path: `${API}/verify`,
  operationId: "verify",
  summary: "Check a plan, and the certificate of its lower bound",
  request: {
    query: optionsSchema,
    body: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: schemas.instanceWith(schemas.plan.shape) },
        "multipart/form-data": { schema: optionsSchema.extend({ file: schemas.file, plan: schemas.file }) },
      },
    },
  },
  responses: { 200: json("The verdict, valid or not", schemas.verdict), ...problems(400, 413, 422, 503) },
  handle,
};
