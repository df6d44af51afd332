// The link, its deletion, and the same solve as a command.

import { part, save, setText } from "../dom.ts";
import { deleteButton } from "../links/confirming.ts";
import { deleteLink, isOwnLink } from "../links/own-links.ts";
import { messageOf } from "../messages.ts";
import { inputToSend, type Solved } from "../solved.ts";
import { curlCommand } from "./curl.ts";

const NOTICE_MILLISECONDS = 2000;

/** Makes a button copy a text. A browser that refuses, as on plain HTTP, shows the text to copy from. */
function copies(button: HTMLButtonElement, text: string): void {
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      prompt("Copy this:", text);
      return;
    }
    button.dataset.label ??= button.textContent;
    button.textContent = "Copied";
    setTimeout(() => button.replaceChildren(button.dataset.label ?? ""), NOTICE_MILLISECONDS);
  };
}

function showCurl(solved: Solved): void {
  const input = inputToSend(solved);
  const { command, needs } = curlCommand(input, location.origin);
  Object.assign(part("textarea", "curl"), { value: command, rows: Math.min(6, command.split("\n").length) });
  copies(part("button", "copy-curl"), command);
  const saveInput = part("button", "save-input");
  saveInput.hidden = !needs;
  saveInput.onclick = () => needs && save(needs);
  const from = typeof input.source === "string" ? "a terminal" : "the folder that holds your file";
  const sends =
    input.options.store === false ? " It sends the input to the service, which keeps nothing." : "";
  part("span", "curl-note").textContent =
    `The same solve, from ${needs ? `a file named ${needs.name}` : from}.${sends}`;
}

/** Only the browser that made a link has its key. */
function offerDeletion(id: string | undefined): void {
  const holder = part("div", "delete-link");
  holder.hidden = !isOwnLink(id);
  if (id === undefined) return;
  const remove = (): unknown =>
    deleteLink(id).then(
      () => part("button", "download").focus(),
      (error) => setText(part("p", "action-fault"), messageOf(error)),
    );
  holder.replaceChildren(deleteButton({ label: "Delete link", pronoun: "it" }, remove));
}

export function showSharing(solved: Solved): void {
  const { id } = solved.result;
  const isPrivate = solved.question.options.store === false;
  const copyLink = part("button", "copy-link");
  copyLink.hidden = id === undefined;
  copies(copyLink, `${location.origin}/r/${id}`);
  const note = isPrivate ? "Solved in this browser, without sending anything." : "The link is deleted.";
  setText(part("p", "not-stored"), id === undefined ? note : "");
  offerDeletion(id);
  // The command may hold the whole input, so it is made only for someone who looks.
  const research = part("details", "research-panel");
  research.ontoggle = () => research.open && showCurl(solved);
  if (research.open) showCurl(solved);
}
