import { z } from "zod";
import { InputError, shown } from "../../problem/input-error.ts";
import type { Job, JobObject } from "../jobs/job-object.ts";
import * as schemas from "../openapi/schemas.ts";
import { Problem } from "../problem.ts";
import { holdToRate } from "../rate-limit.ts";
import type { RequestContext } from "../request/context.ts";
import { hex, ID_FORM } from "../store/identity.ts";
import { summaryOf } from "./results.ts";
import { API, json, problems, type Route } from "./route.ts";

function view(id: string, job: Job): z.infer<typeof schemas.job> {
  const { state, colours, lowerBound, resultId, effortSpent, effortLimit } = job;
  return { id, state, colours, lowerBound, result: `${API}/results/${resultId}`, effortSpent, effortLimit };
}

async function start(context: RequestContext): Promise<Response> {
  const [option] = Object.keys(context.req.query());
  if (option !== undefined) {
    throw new InputError(`A job takes no options. Leave out ${shown(option)}.`, {
      field: option.slice(0, 40),
    });
  }
  const summary = await summaryOf(context);
  if (summary.status === "optimal") {
    throw new Problem(409, "This result is proven optimal already, so a job has nothing to do.");
  }
  await holdToRate(context);
  const id = hex(crypto.getRandomValues(new Uint8Array(16)));
  const job = await context.env.JOBS.getByName(id).start(summary);
  return context.json(view(id, job), 202, { Location: `${API}/jobs/${id}` });
}

function asking(ask: (job: DurableObjectStub<JobObject>) => Promise<Job | undefined>): Route["handle"] {
  return async (context) => {
    const id = context.req.param("job") ?? "";
    const job = ID_FORM.test(id) ? await ask(context.env.JOBS.getByName(id)) : undefined;
    if (job === undefined) throw new Problem(404, "No job has this id. Check it, or start another job.");
    return context.json(view(id, job));
  };
}

const oneJob = {
  path: `${API}/jobs/{job}`,
  request: { params: z.object({ job: schemas.id }) },
  responses: { 200: json("The job", schemas.job), ...problems(404) },
};

export const jobRoutes: readonly Route[] = [
  {
    method: "post",
    path: `${API}/results/{id}/jobs`,
    operationId: "startJob",
    summary: "Keep working on a feasible result",
    request: { params: z.object({ id: schemas.id }) },
    responses: { 202: json("The job, whose path is in Location", schemas.job), ...problems(404, 409, 429) },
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
