import { Hono, type MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { methodNotAllowed } from "hono/method-not-allowed";
import { routePath } from "hono/route";
import { Pace } from "./admission/pace.ts";
import { discardBody } from "./http/body.ts";
import type { RequestScope } from "./http/context.ts";
import { HttpError, problemResponse } from "./http/http-error.ts";
import { API_HEADERS, PAGE_HEADERS } from "./http/security-headers.ts";
import { logEvent } from "./log.ts";
import { exportRoutes } from "./routes/export.ts";
import { jobRoutes } from "./routes/jobs.ts";
import { withOpenApi } from "./routes/openapi.ts";
import { showPage } from "./routes/page.ts";
import { resultRoutes } from "./routes/results.ts";
import { API } from "./routes/route.ts";
import { solveRoute } from "./routes/solve.ts";
import { verifyRoute } from "./routes/verify.ts";

/** What every response gets, errors included: its security headers, and a line in the log. */
const finish: MiddlewareHandler = async (context, next) => {
  context.set("pace", new Pace());
  const handled = next();
  // When a caller hangs up, the runtime would drop the request. This lets it see the signal, and clean up.
  context.executionCtx.waitUntil(handled);
  await handled;
  const { req, res } = context;
  const headers = req.path.startsWith("/api/") ? API_HEADERS : PAGE_HEADERS;
  for (const [name, value] of Object.entries(headers)) res.headers.set(name, value);
  if (!res.headers.has("Cache-Control")) res.headers.set("Cache-Control", "no-store");
  // Hono drops the body of a HEAD without cancelling it, and a body holds room until it ends.
  if (req.method === "HEAD" || req.raw.signal.aborted) await res.body?.cancel();
  if (res.status >= 400) await discardBody(req.raw);
  const cache = res.headers.get("Cache-Status") ?? undefined;
  logEvent("request", { method: req.method, route: routePath(context, -1), status: res.status, cache });
};

function refuseMethod(_: unknown, methods: string[]): Response {
  const allowed = methods.join(", ");
  return problemResponse(new HttpError(405, `This path takes ${allowed}.`, {}, { Allow: allowed }));
}

export const app = new Hono<RequestScope>();

app.use(finish);
app.use(
  "/api/*",
  cors({
    allowMethods: ["GET", "HEAD", "POST", "DELETE"],
    exposeHeaders: ["Cache-Status", "Content-Disposition", "ETag", "Location", "Retry-After"],
    maxAge: 86_400,
  }),
);
app.use(methodNotAllowed({ app, onMethodNotAllowed: refuseMethod }));

for (const { method, path, handle } of withOpenApi([
  solveRoute,
  ...resultRoutes,
  ...exportRoutes,
  verifyRoute,
  ...jobRoutes,
])) {
  app.on(method, path.replace(/{(\w+)}/g, ":$1"), handle);
}
app.get("/r/:id{.*}", showPage);

app.notFound(() =>
  problemResponse(new HttpError(404, `There is no such path. ${API}/openapi.json lists them.`)),
);
app.onError(problemResponse);
