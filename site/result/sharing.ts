import { part, save } from "../dom.ts";
import type { Solved } from "../solved.ts";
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

export function showSharing({ question, result }: Solved): void {
  const copyLink = part("button", "copy-link");
  copyLink.hidden = result.id === undefined;
  part("p", "not-stored").hidden = !copyLink.hidden;
  copies(copyLink, `${location.origin}/r/${result.id}`);

  const { command, needs } = curlCommand(question, location.origin);
  Object.assign(part("textarea", "curl"), { value: command, rows: Math.min(6, command.split("\n").length) });
  copies(part("button", "copy-curl"), command);
  const saveInput = part("button", "save-input");
  saveInput.hidden = !needs;
  saveInput.onclick = () => needs && save(needs);
  const note =
    typeof question.source === "string"
      ? "The same solve, from a terminal."
      : "The same solve, from the folder that holds your file.";
  part("span", "curl-note").textContent = needs ? `The same solve, from a file named ${needs.name}.` : note;
}
