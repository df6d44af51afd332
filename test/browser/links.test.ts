import { expect } from "vitest";
import { origin, PHONE, test } from "./visitor.ts";

const statusOf = async (path: string) => (await fetch(origin + path)).status;

test("a browser lists its links, also with no result on view, and deletes one or all", async ({ visit }) => {
  const user = await visit("/", PHONE);
  await user.sees("#links").toBe("");
  await user.upload("pair.txt", "2 71\n");
  const paths = [];
  for (const k of [1, 2, 3, 4]) {
    await user.solve(k);
    paths.push(user.path);
  }
  await user.open("#links");
  await user.sees("#links").toMatch(/^Your links \(4\) .* pair\.txt · k = 4 .* k = 3 .* k = 2 .* k = 1 /);
  await user.press("Delete pair.txt · k = 3");
  await user.expectAccessible();
  await user.press("Delete it");
  await user.sees("#links-summary").toBe("Your links (3)");
  await user.page.goBack();
  await user.sees("#not-stored").toBe("The link is deleted.");
  await user.page.goForward();

  const other = await user.newTab("/");
  await other.open("#links");
  await other.page.getByRole("link", { name: "k = 1" }).click();
  await other.sees("#answer").toBe("1 colour, proven optimal");

  await user.press("Delete all 3 links");
  await user.press("Keep them");
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 200]);
  await user.press("Delete all 3 links");
  await user.press("Delete them");
  await user.sees("#links").toBe("Your links (0) No link of this browser is left.");
  await user.sees("#not-stored").toBe("The link is deleted.");
  await other.sees("#links").toBe("");
  expect(await Promise.all(paths.map(statusOf))).toEqual([404, 404, 404, 404]);
});

test("links that the released page remembers are listed, and a key is kept until its link has gone", async ({
  visit,
}) => {
  const posted = await fetch(`${origin}/api/v1/solve?title=Old`, { method: "POST", body: "16 180\n" });
  const { id, url, deleteKey } = await posted.json();
  const user = await visit();
  const keys = { [`key:${id}`]: deleteKey, [`key:${"0".repeat(32)}`]: deleteKey };
  await user.page.evaluate((kept) => void Object.assign(localStorage, kept), keys);
  await user.page.reload();
  await user.open("#links");
  await user.page.getByRole("link", { name: `Link ${id.slice(0, 8)}` }).click();
  await user.sees("#answer").toBe("1 colour, proven optimal");
  await user.open("#links");
  await user.sees("#link-list").toBe("Link 00000000 Delete Old · k = 1 Delete");

  await user.page.route("**/api/v1/results/*", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await user.press("Delete all 2 links");
  await user.press("Delete them");
  await user.sees("#links-fault").toContain("503");
  await user.expectRefusal(503);
  await user.sees("#links-summary").toBe("Your links (2)");
  await user.press("Delete them");
  await user.sees("#links-summary").toBe("Your links (0)");
  await user.expectRefusal(404);
  expect(await statusOf(url)).toBe(404);
});
