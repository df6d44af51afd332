// Callers who stop in the middle of a request, for the tests and the service's benchmark.

import { once } from "node:events";
import { connect } from "node:net";
import { Random } from "../../src/solver/random.ts";

async function stall(url: string, start: string) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => undefined);
  await new Promise((resolve) => socket.write(start, resolve));
  return {
    socket,
    /** Reads what the service has sent, until `isEnough` or the connection's end. */
    async read(isEnough = (_: string) => false) {
      let text = "";
      for await (const chunk of socket) {
        text += chunk.toString("latin1");
        if (isEnough(text)) break;
      }
      return text;
    },
    answered: () => once(socket, "readable"),
  };
}

/** Declares a body of `bytes`, or with none a chunked body, and sends the first bytes of it. */
export function stallUpload(url: string, bytes: number | undefined, sent = 100_000) {
  const length = bytes === undefined ? "Transfer-Encoding: chunked" : `Content-Length: ${bytes}`;
  const head = `POST /api/v1/solve HTTP/1.1\r\nHost: localhost\r\n${length}\r\n\r\n`;
  return stall(url, head + (bytes === undefined ? spacesChunk(sent) : " ".repeat(sent)));
}

export const spacesChunk = (bytes: number) => `${bytes.toString(16)}\r\n${" ".repeat(bytes)}\r\n`;

/** Sends a whole solve. Local workerd notices that a caller has gone only when the connection is reset. */
export async function beginSolve(url: string, instance, query: string) {
  const body = JSON.stringify(instance);
  const head = `POST /api/v1/solve?${query} HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${body.length}\r\n\r\n`;
  const { socket } = await stall(url, head + body);
  return { hangUp: () => socket.resetAndDestroy() };
}

/** Asks for a result, and reads none of it. */
export function stallDownload(url: string, id: string) {
  return stall(url, `GET /api/v1/results/${id} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
}

/** By default its result packs to about 3 MB, and unpacks to more than a connection's buffers hold. */
export function bulky(count = 24_000) {
  const random = new Random(1);
  const name = () => Array.from({ length: 14 }, () => random.below(2 ** 30).toString(36)).join("");
  const masts = Array.from({ length: count }, (_, position) => ({ name: name(), position }));
  return { lines: [{ name: "Ł".repeat(200), masts, intervals: masts.map((_, at) => [at + 1, at + 1]) }] };
}
