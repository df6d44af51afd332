import type { Document } from "../../formats/read/read.ts";
import { InputError } from "../../problem/input-error.ts";
import { DEFAULTS, OPTIONS, type OptionName } from "../../problem/options.ts";
import { admitSolve, isQuick } from "../admission.ts";
import { compute, type Solved, solveFully } from "../computing.ts";
import { holdTo, type Limits, limitsOf } from "../limits.ts";
import { instanceWith } from "../openapi/instance.ts";
import { optionsSchema } from "../openapi/reading.ts";
import * as schemas from "../openapi/schemas.ts";
import { byteLengthOf, type Packed, packJson } from "../packed.ts";
import { packReading, readingWith } from "../reading.ts";
import { receiveBody } from "../request/body.ts";
import type { RequestContext } from "../request/context.ts";
import { withDocument } from "../request/document.ts";
import { extended, JSON_TYPE, prepareDownload } from "../send.ts";
import { type Answer, type Question, Solving } from "../solving.ts";
import { canonical } from "../store/canonical.ts";
import { identify } from "../store/identity.ts";
import { linkOf } from "./page.ts";
import { API, json, problems, type Route } from "./route.ts";

const ALL_OPTIONS = Object.keys(OPTIONS) as OptionName[];
const query = optionsSchema(ALL_OPTIONS);

/** Kept free under the body limit, so that a stored instance can be posted again with options. */
const ROOM_FOR_OPTIONS = 1 / 64;

const TITLE_KEPT = "title was not used: this instance has a link already, and only its maker sets the title.";

type Unstored = Pick<Answer, "result" | "bottleneckBeyondEnds">;

/** What is left of a request once its turn to read has ended. */
type Asked = Pick<Question, "title" | "input"> & {
  /** `colourAll: false` shares its id with no `colourAll`, but an answer repeats the setting. */
  readonly colourAll?: false;
} & ({ readonly question: Question; readonly store: boolean } | { readonly unstored: Unstored });

async function unstored({ result }: Solved): Promise<Unstored> {
  return { result: await packJson(result), bottleneckBeyondEnds: result.coverage?.bottleneckBeyondEnds };
}

async function ask(
  context: RequestContext,
  document: Document,
  limits: Limits,
  hasTurn: boolean,
): Promise<Asked> {
  const { instance: given, options, plan } = document;
  if (plan !== undefined) {
    const detail = `A solve takes no colouring. Leave it out, or check it at ${API}/verify.`;
    throw new InputError(detail, { field: "colouring" });
  }
  const { method = DEFAULTS.method, store = DEFAULTS.store, title } = options;
  const effort = options.effort ?? Math.min(DEFAULTS.effort, limits.MAX_EFFORT);
  const settings = { method, effort, maxMembers: limits.MAX_MEMBERS };
  admitSolve(limits, given, effort);
  const isSmall = !hasTurn && isQuick(limits, given);
  const input = await packReading(document);
  const common = { title, input, colourAll: given.colourAll === false ? (false as const) : undefined };
  if (hasTurn && !store)
    return {
      ...common,
      unstored: await unstored(await solveFully(context, canonical(given), settings)),
    };
  const { id, instance } = await identify(canonical(given), method, (bytes) => {
    const share = `bytes, and keeps an instance only if its JSON leaves 1/${1 / ROOM_FOR_OPTIONS} of them free`;
    if (store) holdTo(limits, "MAX_BODY_BYTES", bytes + limits.MAX_BODY_BYTES * ROOM_FOR_OPTIONS, share);
  });
  return { ...common, store, question: { id, instance, ...settings, isSmall, title, input } };
}

function bytesOf(...parts: (Packed | undefined)[]): number {
  return byteLengthOf(parts.flatMap((part) => part?.blocks ?? []));
}

async function answer(context: RequestContext, asked: Asked, limits: Limits): Promise<Answer> {
  if ("store" in asked && asked.store) return new Solving(context, asked.question, limits).answer();
  const found = "unstored" in asked ? asked.unstored : await compute(context, asked.question, unstored);
  return {
    ...found,
    download: await prepareDownload(context, bytesOf(found.result, asked.input)),
    cache: "fwd=bypass",
  };
}

async function handle(context: RequestContext): Promise<Response> {
  const limits = limitsOf(context.env);
  using body = await receiveBody(context, limits);
  const asked = await withDocument(context, body, { options: ALL_OPTIONS }, limits, {
    quick: (document) => ask(context, document, limits, false),
    long: (document) => ask(context, document, limits, true),
  });
  if ("question" in asked) body.resize(bytesOf(asked.question.instance, asked.input));
  const { title, input, colourAll } = asked;
  const { result, download, cache, stored, deleteKey, bottleneckBeyondEnds } = await answer(
    context,
    asked,
    limits,
  );
  const warning = stored && title !== undefined && title !== stored.title ? TITLE_KEPT : undefined;
  const first = { ...(stored ? linkOf(stored) : { title }), deleteKey, colourAll };
  const chunks = extended(first, result, {
    input: input && readingWith(input, { bottleneckBeyondEnds, warning }),
  });
  return download.respond(chunks, { "Content-Type": JSON_TYPE, "Cache-Status": `cfcolour; ${cache}` });
}

export const solveRoute: Route = {
  method: "post",
  path: `${API}/solve`,
  operationId: "solve",
  summary: "Colour an instance with as few colours as the effort allows",
  request: {
    query,
    body: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: instanceWith(query.shape) },
        "multipart/form-data": {
          schema: query.extend({ file: schemas.file, route: schemas.file.optional() }),
        },
        "*/*": { schema: schemas.file },
      },
    },
  },
  responses: { 200: json("A checked colouring", schemas.result), ...problems(400, 413, 422, 429, 503) },
  handle,
};
