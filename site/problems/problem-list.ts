// All that is wrong with the plan in the picture, as one list: broken rules, and then the places from the worst down.

import type { ColouredPoint } from "../../src/problem/instance/instance.ts";
import type { Trouble } from "../../src/proof/trouble.ts";
import { isOfDemand } from "../../src/proof/unserved.ts";
import type { Verdict } from "../../src/proof/verify.ts";
import { counted, figure } from "../../src/words/numbers.ts";
import { troubleInWords, troubleName } from "../../src/words/trouble.ts";
import { violationsInWords } from "../../src/words/verdict.ts";
import { inBackground } from "../background/background.ts";
import { button, type Child, element, part, quiet, save, setText } from "../dom.ts";
import { messageOf } from "../messages.ts";
import type { Draft } from "../solved.ts";
import { type Troubles, troubleAt } from "./troubles.ts";

const PAGE = 5;

/** A result's plan, or one that was checked, which may break rules. */
export interface ListedPlan {
  readonly name?: string;
  readonly isInUse?: boolean;
  readonly k: number;
  readonly colouring: readonly ColouredPoint[];
  readonly verdict?: Verdict;
}

/** Some problems that follow each other in the list. */
interface Kind {
  readonly name: string;
  readonly count: number;
  row(index: number): HTMLElement;
}

function rowOf(className: string, name: string, heading: Child[], why: string): HTMLElement {
  const top = element("p", { className: "toolbar" }, element("strong", {}, name), ...heading);
  return element("li", { className }, top, why && element("p", { className: "quiet" }, why));
}

function brokenRules({ instance }: Draft, { colouring, verdict }: ListedPlan): Kind[] {
  const broken = verdict?.violations.filter((violation) => !isOfDemand(violation)) ?? [];
  const row = (index: number): HTMLElement => {
    const name = broken[index].kind === "bound" ? "Faulty proof" : "Broken rule";
    return rowOf("failing", name, [], violationsInWords(instance, colouring, [broken[index]])[0].fault);
  };
  return broken.length > 0 ? [{ name: "Broken rule", count: broken.length, row }] : [];
}

function places(
  { geography, terms }: Draft,
  { k, colouring }: ListedPlan,
  troubles: Troubles,
  onShow?: (trouble: Trouble) => void,
): Kind[] {
  const named = {
    geography,
    terms,
    k,
    plans: troubles.counts.has("failing") ? geography.plansOf(colouring) : [],
  };
  let listed = 0;
  return Array.from(troubles.counts, ([state, count]) => {
    const [first, name] = [listed, troubleName(state, k)];
    listed += count;
    const row = (index: number): HTMLElement => {
      const trouble = troubleAt(troubles, first + index);
      const { where, size, why } = troubleInWords(named, trouble);
      const place = onShow ? button(where, () => onShow(trouble), "link") : element("span", {}, where);
      return rowOf(state, name, [place, quiet(size)], why);
    };
    return { name, count, row };
  });
}

function countOf(kinds: readonly Kind[]): number {
  return kinds.reduce((sum, { count }) => sum + count, 0);
}

function rowAt([first, ...others]: readonly Kind[], index: number): HTMLElement {
  return index < first.count ? first.row(index) : rowAt(others, index - first.count);
}

export class ProblemList {
  private readonly card = part("section", "problems");
  private readonly heading = part("h3", "problems-heading");
  private readonly choice = part("select", "problems-kind");
  private readonly earlier = part("button", "problems-earlier");
  private readonly later = part("button", "problems-later");
  private readonly file = part("button", "problems-file");
  private readonly fault = part("p", "problems-fault");
  private readonly signpost = part("button", "to-problems");
  private finding = new AbortController();
  private colouring: ListedPlan["colouring"] | undefined;
  private kinds: readonly Kind[] = [];
  private start = 0;

  constructor() {
    this.choice.addEventListener("input", () => this.turnTo(0));
    this.earlier.addEventListener("click", () => this.turnTo(this.start - PAGE));
    this.later.addEventListener("click", () => this.turnTo(this.start + PAGE));
    this.signpost.addEventListener("click", () => {
      this.heading.focus({ preventScroll: true });
      this.card.scrollIntoView({ block: "nearest" });
    });
  }

  leave(): void {
    this.finding.abort();
    this.colouring = undefined;
    this.list([]);
  }

  /** `onShow` is absent when there is no picture to show a place in. */
  async show(draft: Draft, plan: ListedPlan, onShow?: (trouble: Trouble) => void): Promise<void> {
    const { k, colouring } = plan;
    const name = plan.isInUse ? "the plan in use" : plan.name;
    if (colouring === this.colouring) return;
    this.leave();
    this.colouring = colouring;
    this.finding = new AbortController();
    const { signal } = this.finding;
    const instance = { ...draft.instance, k };
    const rules = brokenRules(draft, plan);
    const refuse = (error: unknown): void => {
      if (signal.aborted) return;
      this.card.hidden = false;
      setText(this.fault, messageOf(error));
    };
    setText(this.heading, `Problems${name ? ` of ${name}` : ""}, worst first`);
    this.file.onclick = () =>
      inBackground((tasks) => tasks.problemsCsv(instance, colouring)).then(save, refuse);
    try {
      const troubles = await inBackground((tasks) => tasks.troubles(instance, colouring), signal);
      this.file.hidden = troubles.counts.size === 0;
      this.list([...rules, ...places(draft, plan, troubles, onShow)]);
    } catch (error) {
      refuse(error);
    }
  }

  private list(kinds: readonly Kind[]): void {
    const all = { name: "All", count: countOf(kinds) };
    this.kinds = kinds;
    this.card.hidden = this.signpost.hidden = all.count === 0;
    this.choice.hidden = kinds.length < 2;
    this.choice.replaceChildren(
      ...[all, ...kinds].map(({ name, count }) => new Option(`${name} (${figure(count)})`)),
    );
    setText(this.signpost, `See ${counted(all.count, "problem")}`);
    setText(this.fault, "");
    this.turnTo(0);
  }

  private turnTo(start: number): void {
    const chosen = this.kinds[this.choice.selectedIndex - 1];
    const kinds = chosen ? [chosen] : this.kinds;
    const count = countOf(kinds);
    if (start < 0 || start >= Math.max(1, count)) return;
    const end = Math.min(start + PAGE, count);
    const rows = Array.from({ length: end - start }, (_, offset) => rowAt(kinds, start + offset));
    this.start = start;
    part("ul", "problem-list").replaceChildren(...rows);
    setText(
      part("p", "problems-count"),
      count > PAGE ? `${figure(start + 1)} to ${figure(end)} of ${figure(count)}` : "",
    );
    this.earlier.hidden = this.later.hidden = count <= PAGE;
    this.earlier.ariaDisabled = String(start === 0);
    this.later.ariaDisabled = String(end === count);
  }
}
