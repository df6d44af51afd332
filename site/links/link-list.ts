// The list of the links that this browser made, with or without a result on view.

import { figure } from "../../src/words/numbers.ts";
import { element, part, quiet, setText } from "../dom.ts";
import { messageOf } from "../messages.ts";
import { deleteButton } from "./confirming.ts";
import { deleteLink, type OwnLink, onLinksChange, ownLinks } from "./own-links.ts";

const ABOUT = "This browser made these links. Whoever has one can open it, until you delete it.";

async function remove(links: readonly OwnLink[]): Promise<void> {
  const fault = part("p", "links-fault");
  setText(fault, "");
  part("summary", "links-summary").focus();
  try {
    for (const { id } of links) await deleteLink(id);
  } catch (error) {
    setText(fault, messageOf(error));
  }
}

function rowOf(link: OwnLink): HTMLElement {
  const { id, madeAt, title = `Link ${id.slice(0, 8)}` } = link;
  const time =
    madeAt && new Date(madeAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const deleting = deleteButton({ label: "Delete", ariaLabel: `Delete ${title}`, pronoun: "it" }, () =>
    remove([link]),
  );
  const opening = element("p", {}, element("a", { href: `/r/${id}` }, title), " ", quiet(time || ""));
  return element("li", { className: "toolbar" }, opening, deleting);
}

function draw(): void {
  const [panel, links] = [part("details", "links"), ownLinks()];
  // It stays while it is open, to say that the last link has gone.
  panel.hidden = links.length === 0 && !panel.open;
  setText(part("summary", "links-summary"), `Your links (${figure(links.length)})`);
  setText(part("p", "links-about"), links.length > 0 ? ABOUT : "No link of this browser is left.");
  part("ul", "link-list").replaceChildren(...(panel.open ? links.map(rowOf) : []));
  const all = deleteButton({ label: `Delete all ${figure(links.length)} links`, pronoun: "them" }, () =>
    remove(links),
  );
  part("div", "delete-links").replaceChildren(links.length > 1 ? all : "");
}

export function listLinks(): void {
  onLinksChange(draw);
  addEventListener("storage", draw);
  part("details", "links").addEventListener("toggle", draw);
  draw();
}
