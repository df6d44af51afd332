import type { Document } from "../../formats/read/read.ts";
import { demandsOf } from "../../problem/demands.ts";
import { InputError } from "../../problem/input-error.ts";
import { canonical } from "../../problem/instance/fields.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { readingToKeep } from "../../problem/instance/reading.ts";
import { instanceSchema } from "../../problem/instance/validation.ts";
import { DEFAULTS, OPTIONS, type OptionName } from "../../problem/options.ts";
import { problemOf } from "../../problem/problem.ts";
import { numbersInUse } from "../../problem/reading-after.ts";
import type { Room } from "../admission/gate.ts";
import { admitSolve, isQuick } from "../admission/sizes.ts";
import { receiveBody } from "../http/body.ts";
import type { RequestContext } from "../http/context.ts";
import { withDocument } from "../http/document.ts";
import { extended, JSON_TYPE, prepareDownload } from "../http/send.ts";
import { holdToSetting, type Limits, limitsOf } from "../limits.ts";
import { optionsSchema } from "../openapi/reading.ts";
import * as schemas from "../openapi/schemas.ts";
import { byteLengthOf, type Packed, packJson } from "../packed/packed.ts";
import { type Computed, compute, type SolveTask, solveFully } from "../solve/computing.ts";
import { readingOf, readingWith } from "../solve/reading.ts";
import { type Answer, type LinkedTask, Solving } from "../solve/solving.ts";
import { hashOfKey, identify } from "../store/identity.ts";
import { isBare } from "../store/link.ts";
import { linkOf } from "./page.ts";
import { API, type ApiRoute, json, problems } from "./route.ts";

const ALL_OPTIONS = Object.keys(OPTIONS) as OptionName[];
const fields = optionsSchema(ALL_OPTIONS);
const query = fields.omit({ deleteKey: true });

/** Kept free under the body limit, so that a stored instance can be posted again with options. */
const ROOM_FOR_OPTIONS = 1 / 64;

/** What is left of a request once its turn to read has ended. */
type Asked = {
  readonly title?: string;
  /** The whole reading, which only the sender sees. */
  readonly input: Packed;
  /** `colourAll: false` shares its id with no `colourAll`, but an answer repeats the setting. */
  readonly colourAll?: false;
  readonly numbersInUse?: number;
} & ({ readonly question: LinkedTask } | { readonly task: SolveTask } | { readonly answer: Answer });

function bytesOf(...parts: (Packed | undefined)[]): number {
  return byteLengthOf(parts.flatMap((part) => part?.blocks ?? []));
}

async function unstored(context: RequestContext, solved: Computed, input: Packed): Promise<Answer> {
  const result = await packJson(solved.result);
  const download = await prepareDownload(context, bytesOf(result, input));
  const { colours, coverage } = solved.result;
  const facts = { colours, bottleneckBeyondEnds: coverage?.bottleneckBeyondEnds };
  return { result, download, cache: "fwd=bypass", facts };
}

/** The sender's link to an instance, and the whole reading packed. */
async function linkFor(
  document: Document,
  homeId: string,
  instance: Instance,
): Promise<[link: LinkedTask["link"], input: Packed]> {
  const { title, deleteKey } = document.options;
  const reading = readingOf(document);
  const sender = [homeId, title, deleteKey && (await hashOfKey(deleteKey))];
  const { id, packed: input } = await identify(JSON.stringify(sender), reading);
  const bare = deleteKey === undefined && (await isBare({ title, input }));
  // Senders of bare JSON share a link, which must not show how often one of them repeated an interval.
  const kept = bare ? { ...reading, rows: demandsOf(instance).count } : readingToKeep(reading);
  return [{ id, title, input: await packJson(kept), isBare: bare }, input];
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
  const { method = DEFAULTS.method, store = DEFAULTS.store, title, deleteKey } = options;
  const effort = options.effort ?? Math.min(DEFAULTS.effort, limits.MAX_EFFORT);
  const problem = problemOf(given);
  admitSolve(limits, problem, effort);
  const settings = {
    method,
    effort,
    maxMembers: limits.MAX_MEMBERS,
    isSmall: !hasTurn && isQuick(limits, problem),
  };
  const colourAll = given.colourAll === false ? (false as const) : undefined;
  const common = { title, colourAll, numbersInUse: numbersInUse(given) };
  const instance = canonical(given);
  if (!store) {
    const input = await packJson(readingOf(document));
    if (!hasTurn) return { ...common, input, task: { ...settings, instance: await packJson(instance) } };
    return {
      ...common,
      input,
      answer: await unstored(context, await solveFully(context, instance, settings), input),
    };
  }
  const { id: homeId, packed } = await identify(method, instance, (bytes) => {
    const share = `bytes, and keeps an instance only if its JSON leaves 1/${1 / ROOM_FOR_OPTIONS} of them free`;
    holdToSetting(limits, "MAX_BODY_BYTES", bytes + limits.MAX_BODY_BYTES * ROOM_FOR_OPTIONS, share);
  });
  const [link, input] = await linkFor(document, homeId, instance);
  const question = {
    ...settings,
    instance: packed,
    homeId,
    link,
    deleteKey,
    otherBytes: bytesOf(input),
    numbersInUse: common.numbersInUse,
  };
  return { ...common, input, question };
}

async function answerTo(context: RequestContext, asked: Asked, body: Room, limits: Limits): Promise<Answer> {
  if ("answer" in asked) return asked.answer;
  if ("task" in asked) {
    body.resize(bytesOf(asked.task.instance, asked.input));
    return compute(context, asked.task, (solved) => unstored(context, solved, asked.input));
  }
  body.resize(bytesOf(asked.question.instance, asked.input, asked.question.link.input));
  return new Solving(context, asked.question, limits).answer();
}

async function handle(context: RequestContext): Promise<Response> {
  const limits = limitsOf(context.env);
  using body = await receiveBody(context, limits);
  const asked = await withDocument(context, body, { options: ALL_OPTIONS }, limits, {
    quick: (document) => ask(context, document, limits, false),
    long: (document) => ask(context, document, limits, true),
  });
  const { title, input, colourAll } = asked;
  const answer = await answerTo(context, asked, body, limits);
  const { result, download, cache, id, deleteKey } = answer;
  const first = { ...(id === undefined ? { title } : linkOf({ id, title })), deleteKey, colourAll };
  const chunks = extended(first, result, {
    input: readingWith(input, { ...answer.facts, numbersInUse: asked.numbersInUse }),
  });
  return download.respond(chunks, { "Content-Type": JSON_TYPE, "Cache-Status": `cfcolour; ${cache}` });
}

export const solveRoute: ApiRoute = {
  method: "post",
  path: `${API}/solve`,
  operationId: "solve",
  summary: "Colour an instance with as few colours as the effort allows",
  request: {
    query,
    body: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: instanceSchema(fields.shape) },
        "multipart/form-data": {
          schema: fields.extend({ file: schemas.file, ...schemas.secondFiles }),
        },
        "*/*": { schema: schemas.file },
      },
    },
  },
  responses: { 200: json("A checked colouring", schemas.result), ...problems(400, 413, 422, 429, 503) },
  handle,
};
