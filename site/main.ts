// Joins the form, the result and the browser's history.

import { fetchResult, requestSolve } from "./api.ts";
import { part } from "./dom.ts";
import { Form } from "./input/form.ts";
import { questionOf } from "./input/linked-question.ts";
import { ResultView } from "./result/result-view.ts";
import type { Solved } from "./solved.ts";
import { messageOf } from "./words.ts";

/** Solves kept for Back and Forward. An older one is fetched again, if it was stored. */
const REMEMBERED = 8;

interface Visit {
  readonly key: number;
  readonly title: string;
}

const remembered = new Map<number, Solved>();
const opening = part("p", "opening");
let pending = new AbortController();

/** Abandons whatever the page was waiting for. */
function startAfresh(): AbortSignal {
  pending.abort();
  pending = new AbortController();
  opening.hidden = true;
  form.setBusy(false);
  return pending.signal;
}

function remember(solved: Solved, how: "pushState" | "replaceState"): void {
  const { id } = solved.result;
  const key = (how === "replaceState" && (history.state as Visit | null)?.key) || Math.random();
  remembered.set(key, solved);
  for (const old of [...remembered.keys()].slice(0, -REMEMBERED)) remembered.delete(old);
  history[how](
    { key, title: solved.question.title } satisfies Visit,
    "",
    id === undefined ? "/" : `/r/${id}`,
  );
}

async function solve(): Promise<void> {
  const signal = startAfresh();
  form.setBusy(true);
  try {
    const { question, instance } = await form.question();
    const result = await requestSolve(question, signal);
    const solved = { question, instance: await instance(), result };
    if (signal.aborted) return;
    remember(solved, location.pathname === `/r/${result.id}` ? "replaceState" : "pushState");
    form.fold();
    view.show(solved);
    view.focus();
  } catch (error) {
    if (!signal.aborted) form.refuse(error);
  }
  if (!signal.aborted) form.setBusy(false);
}

async function openLink(id: string, title: string | undefined, signal: AbortSignal): Promise<Solved> {
  opening.hidden = false;
  opening.textContent = "Opening the result…";
  const { instance, result } = await fetchResult(id, signal);
  const solved = { question: questionOf(instance, result, title), instance, result };
  remember(solved, "replaceState");
  opening.hidden = true;
  return solved;
}

async function followAddress(): Promise<void> {
  const signal = startAfresh();
  const visit: Visit | null = history.state;
  const id = /^\/r\/([^/]+)/.exec(location.pathname)?.[1];
  let solved = visit ? remembered.get(visit.key) : undefined;
  if (!solved) view.hide();
  if (solved || id !== undefined) form.fold();
  else form.unfold();
  try {
    if (id !== undefined) solved ??= await openLink(id, visit?.title, signal);
  } catch (error) {
    if (!signal.aborted) opening.textContent = `The result could not be opened. ${messageOf(error)}`;
  }
  if (!solved) return;
  form.restore(solved);
  view.show(solved);
}

const form = new Form({ onSolve: solve, onCancel: startAfresh });
const view = new ResultView((improved) => remember(improved, "replaceState"));
addEventListener("popstate", followAddress);
void followAddress();
