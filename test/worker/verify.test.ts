import { expect, test } from "vitest";
import { form, GAP, sharedWorker } from "./client.ts";

const api = sharedWorker();

test("confirms a result and its certificate", async () => {
  const { body } = await api.solve(GAP);
  const proven = { valid: true, violations: [], colours: 3, bound: "proven", provenOptimal: true };
  expect((await api.verify({ ...GAP, ...body })).body).toEqual(proven);
  expect((await api.verify((await api.result(body.id)).body)).body).toEqual(proven);
});

test("lists each failing interval with its clashes", async () => {
  const colouring = [1, 2, 1, 2].map((colour, at) => ({ point: at + 1, colour }));
  expect(await api.verify({ ...GAP, colouring })).toMatchObject({
    status: 200,
    body: { valid: false, violations: [{ interval: [1, 4], needed: 1, unique: 0, clashes: [1, 2] }] },
  });
});

test("rejects a tampered certificate", async () => {
  const { colouring, lowerBound, bottleneck } = (await api.solve(GAP)).body;
  bottleneck.certificate.steps.at(-1).uses = [];
  const { body } = await api.verify({ ...GAP, colouring, lowerBound, bottleneck });
  expect(body).toMatchObject({ valid: false, bound: "rejected", violations: [{ kind: "bound" }] });
});

test("reads the exported plan back beside the mast table, with k from the request", async () => {
  const file = new File(["name,km\nA,0\nB,1\nC,2\nD,3\n"], "masts.csv");
  const { id } = (await api.solve(form({ file, range: "1" }))).body;
  const plan = new File([(await api.get(`/api/v1/results/${id}/plan.csv`)).body], "plan.csv");
  expect((await api.verify(form({ file, plan, range: "1" }))).body.valid).toBe(true);
  expect((await api.verify(form({ file, plan, range: "1" }), "k=3")).body.valid).toBe(false);
});

test("checks the plan in the form, not the one in a stored result beside it", async () => {
  const file = JSON.stringify((await api.result((await api.solve(GAP)).body.id)).body);
  expect((await api.verify(form({ file, plan: "[]" }))).body.violations).toHaveLength(7);
});

test("lets the query's k override the plan's", async () => {
  const sent = { intervals: [[1, 2]], k: 1, colouring: [{ point: 1, colour: 1 }] };
  expect([(await api.verify(sent)).body.valid, (await api.verify(sent, "k=2")).body.valid]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["no plan", GAP, "", "colouring"],
  ["a colour of 0", { ...GAP, colouring: [{ point: 1, colour: 0 }] }, "", "colouring[0].colour"],
  ["an option of the solver", { ...GAP, colouring: [] }, "effort=1", "effort"],
])("names the field for %s", async (_, sent, query, field) => {
  expect((await api.verify(sent, query)).body).toMatchObject({ status: 400, field });
});
