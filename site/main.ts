// Joins the form, the result and the browser's history.

import { InputError } from "../src/problem/input-error.ts";
import { fetchResult, isServiceLimit } from "./api.ts";
import { inBackground, warmUp } from "./background/background.ts";
import { unpacked } from "./background/packed-instance.ts";
import { pause } from "./background/pause.ts";
import { button, part } from "./dom.ts";
import { showFault } from "./input/fault.ts";
import { Form } from "./input/form.ts";
import { isOwnPlan } from "./input/own-plan.ts";
import { messageOf } from "./messages.ts";
import { ResultView } from "./result/result-view.ts";
import { firstAnswer } from "./search/search.ts";
import { type Draft, type Solved, solvedFromLink } from "./solved.ts";
import { Runs } from "./what-if/runs.ts";
import { type Trial, WhatIf } from "./what-if/what-if.ts";

/** An entry of the history: a solve, or with no `key` the place that the next solve will take. */
interface Visit {
  readonly key?: number;
  readonly title?: string;
}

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

function enter(key: number, { question, result: { id } }: Solved, how: "pushState" | "replaceState"): void {
  const path = id === undefined ? "/" : `/r/${id}`;
  if (how === "replaceState" && path === location.pathname && history.state?.key === key) return;
  history[how]({ key, title: question.title } satisfies Visit, "", path);
}

function remember(solved: Solved, how: "pushState" | "replaceState"): void {
  const key = (how === "replaceState" && (history.state as Visit | null)?.key) || Math.random();
  runs.set(key, solved);
  enter(key, solved, how);
  runs.show(key);
  whatIf.show(solved);
}

/** Takes any answer off the page. A draft shows its plan in use, with the locks. */
function showDraft(draft?: Draft): void {
  if (view.shown?.result || location.pathname !== "/") history.pushState({} satisfies Visit, "", "/");
  view.showDraft(draft);
  runs.show();
}

/** Says whether there is a new answer on view. */
async function answer(signal = startAfresh()): Promise<boolean> {
  let draft: Draft | undefined;
  form.setBusy(true);
  try {
    draft = await form.draft();
    const solved = { ...draft, result: await firstAnswer(draft, signal) };
    if (signal.aborted) return false;
    const visit: Visit | null = history.state;
    const isInPlace = location.pathname === `/r/${solved.result.id}` || (visit !== null && !visit.key);
    remember(solved, isInPlace ? "replaceState" : "pushState");
    form.fold();
    view.show(solved, true);
    return true;
  } catch (error) {
    if (signal.aborted) return false;
    const remedy = isServiceLimit(error) ? button("Solve in this browser", solvePrivately) : undefined;
    // The last answer would seem to be that of the question which has been refused.
    if (error instanceof InputError && !remedy) showDraft(draft);
    form.refuse(error, remedy);
    return false;
  } finally {
    if (!signal.aborted) form.setBusy(false);
  }
}

async function solve(): Promise<void> {
  if (await answer()) view.focus();
}

/** The focus stays where it is, for the next change. */
async function tryChange({ question, result }: Solved, trial: Trial): Promise<void> {
  const signal = startAfresh();
  const asked = { ...question, locks: form.locks };
  form.setBusy(true);
  try {
    form.fill(await inBackground((tasks) => tasks.changeMast(asked, result.colouring, trial), signal));
  } catch (error) {
    if (signal.aborted) return;
    form.setBusy(false);
    throw error;
  }
  if (await answer(signal)) part("p", "change-outcome").scrollIntoView({ block: "nearest" });
}

function solvePrivately(): void {
  form.settings.set({ store: false });
  void solve();
}

function leaveResult(): void {
  startAfresh();
  showDraft();
}

/** Checks one of our own plans against what is on view, or else against what the form holds. */
async function takesPlan(file: File): Promise<boolean> {
  if (!(await isOwnPlan(file))) return false;
  const draft = view.shown ?? (await form.draft().catch(() => undefined));
  if (!draft) return false;
  try {
    const { plan, verdict } = await inBackground((tasks) => tasks.check(draft.instance, file));
    const k = plan.k ?? draft.instance.k ?? 1;
    form.fold();
    showFault();
    view.showChecked(draft, { name: file.name, isInUse: false, k, colouring: plan.colouring, verdict });
  } catch (error) {
    const fault = new InputError(`${file.name} is no plan for ${draft.question.title}. ${messageOf(error)}`);
    const remedy = button("Open it as the input", () => form.picker.take(file));
    form.refuse(fault, remedy);
  }
  return true;
}

async function openLink(id: string, title: string | undefined, signal: AbortSignal): Promise<Solved> {
  opening.hidden = false;
  opening.textContent = "Opening the result…";
  const { instance, result } = await fetchResult(id, signal);
  const solved = solvedFromLink(await unpacked(instance, signal), result, title);
  await pause();
  signal.throwIfAborted();
  remember(solved, "replaceState");
  opening.hidden = true;
  return solved;
}

async function followAddress(): Promise<void> {
  const signal = startAfresh();
  const visit: Visit | null = history.state;
  const id = /^\/r\/([^/]+)/.exec(location.pathname)?.[1];
  let solved = runs.get(visit?.key);
  runs.show(visit?.key);
  if (!solved) view.showDraft();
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
  whatIf.show(solved);
}

const form: Form = new Form({
  onSolve: solve,
  onCancel: startAfresh,
  onOtherInput: leaveResult,
  onDraft: (draft) => view.shown?.result || view.showDraft(draft),
  takesPlan,
});
const view = new ResultView({
  onChange: (solved) => remember(solved, "replaceState"),
  onLocks: (locks) => Object.assign(form, { locks }),
  remedies: form.remedies(solve),
});
const whatIf = new WhatIf(tryChange);
const runs = new Runs((key, solved) => {
  enter(key, solved, "pushState");
  void followAddress().then(() => view.focus());
});
addEventListener("popstate", followAddress);
void followAddress();
warmUp();
