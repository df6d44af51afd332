import * as z from "zod";
import { InputError, wrongField } from "../../problem/input-error.ts";
import { shown } from "../../words/quoting.ts";
import { holdToRate } from "../admission/rate-limit.ts";
import type { RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import type { Job, JobObject } from "../jobs/job-object.ts";
import { holdToSetting, limitsOf } from "../limits.ts";
import * as schemas from "../openapi/schemas.ts";
import { ID_FORM, randomId } from "../store/identity.ts";
import { retrying } from "../store/retry.ts";
import { byId, known, storeOf, summaryOf } from "./results.ts";
import { API, type ApiRoute, json, problems } from "./route.ts";

const effortLimit = z.number().positive().describe("The most effort that the job may spend");

function view(id: string, job: Job): z.infer<typeof schemas.job> {
  const { state, colours, lowerBound, changes, unserved, resultId, effortSpent, effortLimit, progress } = job;
  const result = `${API}/results/${resultId}`;
  return { id, state, colours, lowerBound, changes, unserved, result, effortSpent, effortLimit, progress };
}

function effortLimitOf(context: RequestContext): number {
  const limits = limitsOf(context.env);
  const { effortLimit: given = limits.MAX_JOB_EFFORT, ...others } = context.req.query();
  const [other] = Object.keys(others);
  if (other !== undefined) {
    const detail = `A job takes only effortLimit. Leave out ${shown(other)}.`;
    throw new InputError(detail, { field: other.slice(0, 40) });
  }
  const { data: limit } = effortLimit.safeParse(Number(given));
  if (limit === undefined) throw wrongField("effortLimit", "a number above 0", given);
  holdToSetting(limits, "MAX_JOB_EFFORT", limit, "for the effort of a job", "effortLimit");
  return limit;
}

async function start(context: RequestContext): Promise<Response> {
  const limit = effortLimitOf(context);
  const store = storeOf(context);
  const summary = await summaryOf(context, known(await store.find()));
  if (summary.status === "optimal") {
    throw new HttpError(409, "This result is proven optimal already, so a job has nothing to do.");
  }
  await holdToRate(context);
  const [id, homeId] = [randomId(), await store.findHome()];
  const job = known(
    await retrying(async () => context.env.JOBS.getByName(id).start(summary.id, homeId, limit)),
  );
  return context.json(view(id, job), 202, { Location: `${API}/jobs/${id}` });
}

function asking(ask: (job: DurableObjectStub<JobObject>) => Promise<Job | undefined>): ApiRoute["handle"] {
  return async (context) => {
    const id = context.req.param("job") ?? "";
    const job = ID_FORM.test(id) ? await retrying(() => ask(context.env.JOBS.getByName(id))) : undefined;
    if (job === undefined) throw new HttpError(404, "No job has this id. Check it, or start another job.");
    return context.json(view(id, job));
  };
}

const oneJob = {
  path: `${API}/jobs/{job}`,
  request: { params: z.object({ job: schemas.id }) },
  responses: { 200: json("The job", schemas.job), ...problems(404) },
};

export const jobRoutes: readonly ApiRoute[] = [
  {
    method: "post",
    path: `${API}/results/{id}/jobs`,
    operationId: "startJob",
    summary: "Keep working on a result that is feasible or short",
    request: { ...byId, query: z.object({ effortLimit: effortLimit.optional() }) },
    responses: {
      202: json("The job, whose path is in Location", schemas.job),
      ...problems(400, 404, 409, 422, 429),
    },
    handle: start,
  },
  {
    ...oneJob,
    method: "get",
    operationId: "getJob",
    summary: "A job's state and bounds",
    handle: asking((job) => job.look()),
  },
  {
    ...oneJob,
    method: "delete",
    operationId: "cancelJob",
    summary: "Cancel a job, keeping its best result",
    handle: asking((job) => job.cancel()),
  },
];
