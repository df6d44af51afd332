import { origin } from "./visitor.ts";

/** Solves a file through the API, and gives the path of its link. */
export async function linkTo(body: string, options: Record<string, string> = {}): Promise<string> {
  const response = await fetch(`${origin}/api/v1/solve?${new URLSearchParams(options)}`, {
    method: "POST",
    body,
  });
  const answer = await response.json();
  if (!answer.id) throw new Error(`There is no link: ${JSON.stringify(answer)}`);
  return `/r/${answer.id}`;
}
