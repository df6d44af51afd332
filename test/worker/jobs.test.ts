import { afterEach, describe, expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { EASY, FAULTY, GAP, HARD, ownWorker, sharedWorker, shifted, UNKNOWN_ID, until } from "./client.ts";

const gap = ({ colours, lowerBound }) => colours - lowerBound;

async function begin(api, instance, query = "effort=0") {
  const start = (await api.solve(instance, query)).body;
  expect(start.status).toBe("feasible");
  const { status, headers, body: job } = await api.startJob(start.id);
  expect([status, headers.get("Location")]).toEqual([202, `/api/v1/jobs/${job.id}`]);
  return { start, job };
}

describe("a job", () => {
  const api = sharedWorker({ vars: { MAX_SLICE_EFFORT: 0.2 } });

  test("closes the gap, and writes to the same link", async () => {
    const { start, job } = await begin(api, EASY);
    const { colours, lowerBound } = start;
    expect(job).toMatchObject({
      state: "running",
      colours,
      lowerBound,
      result: `/api/v1/results/${start.id}`,
    });
    const ended = await api.awaitJob(job.id);
    const { body } = await api.get(job.result);
    expect(ended).toMatchObject({ state: "done", colours: body.colours, lowerBound: body.colours });
    expect(verify(EASY, body)).toMatchObject({ valid: true, colours: body.lowerBound });
    expect(await api.solve(EASY)).toMatchObject({ hit: true, body: { status: "optimal" } });
    expect((await api.call("DELETE", `/api/v1/jobs/${job.id}`)).body).toEqual(ended);
  });

  test("keeps its best result when cancelled, and does no more", async () => {
    const { start, job } = await begin(api, HARD);
    const seen = await api.awaitJob(job.id, (now) => gap(now) < gap(start));
    const { body: cancelled } = await api.call("DELETE", `/api/v1/jobs/${job.id}`);
    expect(cancelled.state).toBe("cancelled");
    expect(gap(cancelled)).toBeLessThanOrEqual(gap(seen));
    const { body } = await api.result(start.id);
    expect(body).toMatchObject({ colours: cancelled.colours, lowerBound: cancelled.lowerBound });
    expect(verify(HARD, body).valid).toBe(true);
    await api.solve(shifted(HARD, 1), "effort=0.02");
    expect((await api.get(`/api/v1/jobs/${job.id}`)).body).toEqual(cancelled);
    // More effort than the first request had, but less than the job: the better result stays.
    expect(gap((await api.solve(HARD, "effort=0.0001")).body)).toBeLessThanOrEqual(gap(cancelled));
  });

  test("on greedy's result improves the link, but not what greedy answers", async () => {
    const { start, job } = await begin(api, EASY, "method=greedy");
    await api.awaitJob(job.id);
    expect((await api.solve(EASY, "method=greedy")).body).toMatchObject(
      await solve(EASY, { method: "greedy" }),
    );
    expect((await api.result(start.id)).body.status).toBe("optimal");
  });

  test("on the LP's result keeps lp.value", async () => {
    const { start, job } = await begin(api, EASY, "method=lp&effort=0.001");
    await api.awaitJob(job.id);
    expect((await api.result(start.id)).body).toMatchObject({
      status: "optimal",
      lp: { value: start.lp.value },
    });
  });

  test("has an id of its own, even beside another on the same result", async () => {
    const { start, job } = await begin(api, shifted(HARD, 50));
    const second = await api.startJob(start.id);
    expect((await api.call("DELETE", `/api/v1/jobs/${start.id}`)).status).toBe(404);
    await api.call("DELETE", `/api/v1/jobs/${job.id}`);
    expect((await api.get(`/api/v1/jobs/${second.body.id}`)).body.state).toBe("running");
    await api.call("DELETE", `/api/v1/jobs/${second.body.id}`);
  });

  test("shows on its result, without its id, and shows its progress within a slice", async () => {
    const { start, job } = await begin(api, shifted(HARD, 60));
    const running = await api.result(start.id);
    expect(running.body.runningJobs).toBe(1);
    expect(JSON.stringify(running.body)).not.toContain(job.id);
    const { progress, effortSpent, colours } = await api.awaitJob(job.id, (now) => now.progress);
    expect(progress.effortSpent).toBeGreaterThan(effortSpent);
    expect(progress.colours).toBeLessThanOrEqual(colours);
    const cancelled = (await api.cancelJob(job.id)).body;
    expect(gap(cancelled)).toBeLessThanOrEqual(gap(progress));
    const after = await api.result(start.id, { "If-None-Match": running.headers.get("ETag") });
    expect([after.status, after.body.runningJobs]).toEqual([200, undefined]);
  });

  test.each([
    ["0", 400],
    ["lots", 400],
    ["31", 422],
  ])("is refused an effortLimit of %s", async (limit, status) => {
    const { id } = (await api.solve(shifted(HARD, 60), "effort=0")).body;
    const { body } = await api.call("POST", `/api/v1/results/${id}/jobs?effortLimit=${limit}`);
    expect(body).toMatchObject({ status, field: "effortLimit" });
  });

  test("is refused for an optimal or unknown result, and takes no other options", async () => {
    const { id } = (await api.solve(GAP)).body;
    expect([(await api.startJob(id)).status, (await api.startJob(UNKNOWN_ID)).status]).toEqual([409, 404]);
    const { body } = await api.call("POST", `/api/v1/results/${id}/jobs?effort=5`);
    expect(body).toMatchObject({ status: 400, field: "effort" });
    for (const job of [UNKNOWN_ID, "nonsense"])
      expect((await api.get(`/api/v1/jobs/${job}`)).status).toBe(404);
  });
});

test("a job goes on by itself after a restart, and ends at its limit of work", async () => {
  const api = await ownWorker({ vars: { MAX_SLICE_EFFORT: 0.05, MAX_JOB_EFFORT: 0.2 } });
  const { start, job } = await begin(api, HARD);
  const before = await api.awaitJob(job.id, ({ effortSpent }) => effortSpent > 0);
  expect(before.state).toBe("running");
  await api.restart();
  await until(
    () => api.worker.logs.join(),
    (logs) => logs.includes('"event":"job"'),
  );
  const ended = await api.awaitJob(job.id);
  expect(ended).toMatchObject({ state: "done", effortSpent: 0.2, effortLimit: 0.2 });
  expect(gap(ended)).toBeLessThan(gap(start));
  expect((await api.result(start.id)).body).toMatchObject({
    colours: ended.colours,
    lowerBound: ended.lowerBound,
  });
});

describe("a job, as time passes", () => {
  const api = sharedWorker({ entry: FAULTY, vars: { MAX_SLICE_EFFORT: 0.01 } });
  afterEach(() => api.inject());

  test("gives up when its slices keep failing, and the result stays", async () => {
    const { start, job } = await begin(api, HARD);
    let now = Date.now();
    const ended = await until(
      async () => {
        now += 600_000;
        await api.inject({ unpack: "throw", now });
        await api.object("RESULTS", start.id, "ring");
        return (await api.job(job.id)).body;
      },
      ({ state }) => state !== "running",
    );
    expect(ended.state).toBe("failed");
    await api.inject();
    expect(gap((await api.result(start.id)).body)).toBeLessThanOrEqual(gap(ended));
  });

  test("sets each alarm ahead of the clock, since one for the present moment may never ring", async () => {
    const { id } = (await api.solve(shifted(HARD, 8), "effort=0")).body;
    const before = (await api.inject({ now: Date.now() })).alarmLeads.length;
    const job = (await api.call("POST", `/api/v1/results/${id}/jobs?effortLimit=0.004`)).body;
    await api.awaitJob(job.id);
    expect(Math.min(...(await api.inject()).alarmLeads.slice(before))).toBe(1);
  });

  test("is forgotten everywhere 7 days after it ends, even if nobody asks about it", async () => {
    const { id } = (await api.solve(shifted(EASY, 9), "effort=0")).body;
    const job = (await api.call("POST", `/api/v1/results/${id}/jobs?effortLimit=0.001`)).body;
    const jobRows = async () =>
      (await api.object("RESULTS", id, "keys")).filter((key) => key.startsWith("ended:"));
    await until(jobRows, (keys) => keys.length === 1);
    const onDay = async (day) => {
      await api.inject({ now: Date.now() + day * 86_400_000 });
      await api.object("JOBS", job.id, "ring");
      return api.object("JOBS", job.id, "rows");
    };
    expect((await onDay(6.9)).job.state).toBe("done");
    expect([await onDay(7.1), await jobRows()]).toEqual([{}, []]);
    expect([(await api.job(job.id)).status, (await api.result(id)).status]).toEqual([404, 200]);
  });
});
