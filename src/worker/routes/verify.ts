import type { Document } from "../../formats/read/read.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { overridden } from "../../problem/instance/validation.ts";
import { VERIFY_OPTIONS } from "../../problem/options.ts";
import { problemOf } from "../../problem/problem.ts";
import { type Plan, planInUse, verify } from "../../proof/verify.ts";
import { admitColourAll, isQuick } from "../admission/sizes.ts";
import { receiveBody } from "../http/body.ts";
import type { RequestContext } from "../http/context.ts";
import { withDocument } from "../http/document.ts";
import { JSON_TYPE, send } from "../http/send.ts";
import { type Limits, limitsOf } from "../limits.ts";
import { optionsSchema } from "../openapi/reading.ts";
import * as schemas from "../openapi/schemas.ts";
import { packJson } from "../packed/packed.ts";
import { API, type ApiRoute, json, problems } from "./route.ts";

const query = optionsSchema(VERIFY_OPTIONS);

interface Asked {
  readonly instance: Instance;
  readonly plan: Plan;
}

function askedBy(document: Document, limits: Limits): Asked {
  const { instance, options, plan = planInUse(instance) } = document;
  if (plan === undefined) {
    const detail =
      'There is no plan to check. Add "colouring" to the JSON, send a file in the field "plan", or name a channelColumn.';
    throw new InputError(detail, { field: "colouring" });
  }
  const { k = plan.k, colourAll = plan.colourAll } = options;
  if (plan.bottleneck) admitColourAll(limits, problemOf(overridden(instance, { colourAll })));
  return { instance, plan: { ...plan, k, colourAll } };
}

/** Of a certificate that is not yet known to be well formed. */
function hasRefutation(certificate: unknown): boolean {
  const { steps } = Object(certificate);
  return Array.isArray(steps) && steps.some((step) => step?.refutation !== undefined);
}

/** Some bounds are checked against what is built from them, which can be far larger than they are. */
function isCostly({ instance, plan: { bottleneck, colourAll } }: Asked, limits: Limits): boolean {
  if (!bottleneck) return false;
  const { by, certificate } = bottleneck;
  if (certificate !== undefined && (by !== "nesting" || hasRefutation(certificate))) return true;
  return !isQuick(limits, problemOf(overridden(instance, { colourAll, k: 1 })));
}

async function handle(context: RequestContext): Promise<Response> {
  const limits = limitsOf(context.env);
  const check = async ({ instance, plan }: Asked): Promise<Response> =>
    send(context, await packJson(verify(instance, plan)), { "Content-Type": JSON_TYPE });
  using body = await receiveBody(context, limits);
  return await withDocument(context, body, { options: VERIFY_OPTIONS, plan: true }, limits, {
    async quick(document): Promise<Response | undefined> {
      const asked = askedBy(document, limits);
      return isCostly(asked, limits) ? undefined : check(asked);
    },
    long: (document) => check(askedBy(document, limits)),
  });
}

export const verifyRoute: ApiRoute = {
  method: "post",
  path: `${API}/verify`,
  operationId: "verify",
  summary: "Check a plan, and the certificate of its lower bound",
  request: {
    query,
    body: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: schemas.planToVerify },
        "multipart/form-data": {
          schema: query.extend({
            file: schemas.file,
            plan: schemas.file.optional(),
            ...schemas.secondFiles,
          }),
        },
      },
    },
  },
  responses: {
    200: json("The verdict, valid or not", schemas.verdict),
    ...problems(400, 413, 422, 429, 503),
  },
  handle,
};
