import type { RequestContext } from "../http/context.ts";
import { ResultStore } from "../store/result-store.ts";
import type { Summary } from "../store/stored-format.ts";

/** The members that lead a stored result. */
export function linkOf({ id, title }: Pick<Summary, "id" | "title">): {
  id: string;
  url: string;
  title?: string;
} {
  return { id, url: `/r/${id}`, title };
}

/** The page, which fetches the result itself, or the page that says that there is no such result. */
export async function showPage({ env, req }: RequestContext): Promise<Response> {
  const found = await new ResultStore(env, req.param("id") ?? "").find();
  const page = await env.ASSETS.fetch(new URL(found ? "/" : "/404", req.url));
  const headers = { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-cache" };
  // Whoever has the link can see the result, so search engines are asked not to spread it.
  return new Response(page.body, {
    status: found ? 200 : 404,
    headers: { ...headers, "X-Robots-Tag": "noindex" },
  });
}
