import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chunked, GAP, ownWorker, sharedWorker } from "./client.ts";
import { bulky, stallDownload, stallUpload } from "./stalling.ts";

const padded = (bytes) => JSON.stringify(GAP).padEnd(bytes);
const untilHeadersEnd = (text) => text.includes("\r\n\r\n");
/** How a chunked body ends when it is whole. */
const WHOLE = /}\r\n0\r\n\r\n$/;

async function closedAfterwards(stalling) {
  const stalled = await stalling;
  onTestFinished(() => stalled.socket.destroy());
  return stalled;
}

describe("a transfer that stalls", () => {
  const api = sharedWorker();
  let id: string;
  beforeAll(async () => {
    ({ id } = (await api.solve(bulky())).body);
  });

  test("holds room for its own bytes only, and is left alone while nobody needs that", async () => {
    await api.solve(GAP);
    const upload = await closedAfterwards(stallUpload(api.worker.url, 1_200_000));
    await sleep(200);
    expect((await api.solve(padded(200_000))).hit).toBe(true);
    expect((await api.get(`/api/v1/results/${id}/plan.csv`)).status).toBe(200);
    upload.socket.write(padded(1_100_000));
    expect(await upload.read(untilHeadersEnd)).toMatch(/^HTTP\/1.1 200/);
  });

  test("holds no room for what it has not sent, whether or not it declares its length", async () => {
    const lengths = [16_000_000, undefined, undefined];
    const uploads = await Promise.all(
      lengths.map((bytes) => closedAfterwards(stallUpload(api.worker.url, bytes))),
    );
    await sleep(200);
    expect((await api.solve(padded(2_500_000))).status).toBe(200);
    expect((await api.solve(chunked(padded(2_500_000)))).status).toBe(200);
    for (const upload of uploads.slice(1)) {
      upload.socket.write("3\r\n1 2\r\n0\r\n\r\n");
      expect(await upload.read(untilHeadersEnd)).toMatch(/^HTTP\/1.1 200/);
    }
  });

  test("on its way in is refused when another needs its room", async () => {
    const upload = await closedAfterwards(stallUpload(api.worker.url, 16_500_000, 16_000_000));
    await sleep(500);
    expect((await api.solve(padded(4_000_000))).status).toBe(200);
    expect(await upload.read((text) => text.includes("}"))).toMatch(/^HTTP\/1.1 408.*stalled/s);
  });

  test("is not what large uploads do to each other: they take turns", async () => {
    const answers = await Promise.all([1, 2, 3].map(() => api.solve(padded(10_000_000))));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
  });

  test("on its way out is cut off when another needs its room", async () => {
    const downloads = [];
    for (let count = 0; count < 4; count++)
      downloads.push(await closedAfterwards(stallDownload(api.worker.url, id)));
    await downloads[0].answered();
    await sleep(200);
    expect((await api.result(id)).status).toBe(200);
    const cutOff = await downloads[0].read().catch((error) => error.code);
    expect(cutOff).toMatch(/^(HTTP\/1.1 200|ECONNRESET$)/);
    expect(cutOff.slice(-20)).not.toMatch(WHOLE);
  });
});

describe("deadlines", () => {
  const api = sharedWorker({ vars: { UPLOAD_SECONDS: 2, DOWNLOAD_SECONDS: 0.5 } });

  test("an upload that passes its deadline gets a 408", async () => {
    const upload = await closedAfterwards(stallUpload(api.worker.url, 200_000));
    expect(await upload.read((text) => text.includes("}"))).toMatch(/^HTTP\/1.1 408.*within 2 s/s);
  });

  test("a download that passes its deadline breaks off, and does not pass for whole", async () => {
    const request = { method: "POST", body: JSON.stringify(bulky()) };
    const response = await fetch(`${api.worker.url}/api/v1/solve`, {
      ...request,
      headers: { "Accept-Encoding": "identity" },
    });
    expect(response.status).toBe(200);
    await sleep(1500);
    await expect(response.json()).rejects.toThrow();
  });
});

test("an answer that is too large for the outgoing room is sent whole, and then gives up the turn", async () => {
  const api = await ownWorker();
  const instance = bulky(70_000);
  const { id, colouring } = (await api.solve(instance)).body;
  expect((await api.cached(id)).bytes.length).toBeGreaterThan(8 * 2 ** 20);
  expect((await api.result(id)).body.colouring).toHaveLength(colouring.length);
  expect((await api.solve(GAP, "method=lp")).body.colours).toBe(3);
});
