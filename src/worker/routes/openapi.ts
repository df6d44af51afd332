import { OpenAPIRegistry, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import * as z from "zod";
import { API, type ApiRoute, json } from "./route.ts";

const INFO = {
  title: "cfcolour",
  version: "1",
  description: "Exact strong conflict-free colouring of intervals and sets",
  license: { name: "MIT", identifier: "MIT" },
};

function documentOf(routes: readonly ApiRoute[]): object {
  const registry = new OpenAPIRegistry();
  registry.registerComponent("securitySchemes", "deleteKey", { type: "http", scheme: "bearer" });
  for (const { handle: _, ...config } of routes) registry.registerPath(config);
  const generator = new OpenApiGeneratorV31(registry.definitions);
  return generator.generateDocument({ openapi: "3.1.0", info: INFO, servers: [{ url: "/" }] });
}

/** The given routes, and one more that describes them all. */
export function withOpenApi(routes: readonly ApiRoute[]): readonly ApiRoute[] {
  let document: object | undefined;
  const all: readonly ApiRoute[] = [
    ...routes,
    {
      method: "get",
      path: `${API}/openapi.json`,
      operationId: "getOpenApi",
      summary: "This document",
      responses: { 200: json("OpenAPI 3.1", z.looseObject({})) },
      handle(): Response {
        document ??= documentOf(all);
        return Response.json(document, { headers: { "Cache-Control": "public, max-age=3600" } });
      },
    },
  ];
  return all;
}
