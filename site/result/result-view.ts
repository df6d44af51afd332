import { part, setText } from "../dom.ts";
import { Picture } from "../picture/picture.ts";
import { readingNotes } from "../reading-notes.ts";
import type { Solved } from "../solved.ts";
import { explanation, headline, promise, relaxationNote } from "./answer.ts";
import { showDownloads } from "./downloads.ts";
import { JobPanel } from "./job-panel.ts";
import { PlanTable } from "./plan-table.ts";
import { showSharing } from "./sharing.ts";

/** Everything below the form. */
export class ResultView {
  private readonly section = part("div", "result");
  private readonly heading = part("h2", "answer");
  private readonly plainTitle = document.title;
  private readonly picture = new Picture();
  private readonly table = new PlanTable((row) => this.picture.showPoint(row));
  private readonly job: JobPanel;
  private solved: Solved | undefined;

  constructor(onBetter: (solved: Solved) => void) {
    part("button", "show-bottleneck").addEventListener("click", () => this.picture.showBottleneck());
    this.job = new JobPanel((result) => {
      if (!this.solved) return;
      const better = { ...this.solved, result };
      this.fill(better);
      onBetter(better);
      if (result.status === "optimal" && document.activeElement?.id === "job-button") this.focus();
    });
  }

  show(solved: Solved): void {
    this.section.hidden = false;
    this.fill(solved);
    this.job.show(solved.result);
  }

  hide(): void {
    this.section.hidden = true;
    this.job.leave();
    document.title = this.plainTitle;
  }

  focus(): void {
    scrollTo(0, 0);
    this.heading.focus();
  }

  private fill(solved: Solved): void {
    const { result } = solved;
    const answer = headline(result);
    const why = explanation(solved);
    this.solved = solved;
    document.title = `${answer} · cfcolour`;
    setText(part("p", "asked"), `${solved.question.title}, k = ${result.k}`);
    setText(this.heading, answer);
    this.heading.dataset.status = result.status;
    setText(part("p", "promise"), `${promise(solved)} ${relaxationNote(result)}`.trim());
    part("ul", "result-notes").replaceChildren(...readingNotes(solved.instance));
    part("div", "why").hidden = part("div", "details").hidden = !why;
    setText(part("h3", "why-question"), why?.question ?? "");
    setText(part("p", "why-because"), why?.because ?? "");
    this.picture.show(solved);
    this.table.show(solved);
    showDownloads(solved, () => this.picture.svg(`${answer} (k = ${result.k})`));
    showSharing(solved);
  }
}
