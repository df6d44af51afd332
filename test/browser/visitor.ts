// A test that visits the page. Whatever it does, it fails on a console error, a dialog or another host.

import { readFile } from "node:fs/promises";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { test as base, expect, inject } from "vitest";
import { launchChromium } from "./chromium.ts";

export const origin = inject("origin");

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

export class Visitor {
  /** Every request of the page and of its Web Workers, as method and path. */
  readonly requests: string[] = [];

  constructor(
    readonly page: Page,
    readonly complaints: string[] = [],
  ) {
    page.on("console", (message) => message.type() === "error" && this.complaints.push(message.text()));
    page.on("pageerror", (error) => this.complaints.push(String(error.stack)));
    page.on("dialog", (dialog) => this.complaints.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    page.context().on("request", (request) => {
      this.requests.push(`${request.method()} ${request.url().replace(origin, "")}`);
      if (new URL(request.url()).origin !== origin) this.complaints.push(`request: ${request.url()}`);
    });
  }

  get path() {
    return new URL(this.page.url()).pathname;
  }

  /** Another tab of the same browser. */
  async newTab(path: string) {
    const tab = new Visitor(await this.page.context().newPage(), this.complaints);
    await tab.page.goto(origin + path);
    return tab;
  }

  press(name: string) {
    return this.page.getByRole("button", { name }).click();
  }

  field(label: string) {
    return this.page.getByLabel(label).filter({ visible: true });
  }

  /** Waits for what a reader sees in an element. */
  sees(selector: string) {
    return expect.poll(async () => {
      const found = this.page.locator(selector);
      return (await found.isVisible()) ? (await found.innerText()).replace(/\s+/g, " ").trim() : "";
    });
  }

  /** What a reader sees in an element now. */
  async text(selector: string) {
    return (await this.page.innerText(selector)).replace(/\s+/g, " ").trim();
  }

  open(selector: string) {
    return this.page.locator(`${selector} > summary`).click();
  }

  async upload(name: string, content: string | Buffer, label = "Choose a file") {
    await this.page
      .getByLabel(label)
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await this.page.getByText(name).filter({ visible: true }).first().waitFor();
  }

  paste(text: string) {
    return this.field("Or paste text").fill(text);
  }

  async example(title: string) {
    await this.press(title);
    await this.sees("#asked").toMatch(new RegExp(`^${title}`));
  }

  /** Drops a file on the page, wherever it has got to. */
  async drop(name: string, content: string | Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      ([bytes, called]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], called));
        return transfer;
      },
      [[...Buffer.from(content)], name] as const,
    );
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
    await this.page.getByText(name).filter({ visible: true }).first().waitFor();
  }

  /** Uploads a table of masts, and gives it a range once the page asks for one. */
  async bring(name: string, content: string | Buffer, range: string) {
    await this.upload(name, content);
    await this.page.locator("#range").fill(range);
    await this.sees("#reading").toMatch(/^Read /);
  }

  /** How many pixels of a canvas have exactly this paint. */
  pixels(selector: string, paint: string) {
    return expect.poll(() =>
      this.page.locator(selector).evaluate(
        (canvas: HTMLCanvasElement, wanted) => {
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
          copy.drawImage(canvas, 0, 0);
          const pixels = new DataView(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
          let count = 0;
          for (let at = 0; at < pixels.byteLength; at += 4)
            count += Number(pixels.getUint32(at) >>> 8 === wanted);
          return count;
        },
        Number.parseInt(paint.slice(1), 16),
      ),
    );
  }

  /** Presses Solve, by key since a preview may move it under a click, and waits for the answer or the fault. */
  async solve(k?: number) {
    if (k !== undefined) await this.page.locator("#k").fill(String(k));
    await this.page.locator("#solve").press("Enter");
    await this.sees("#solve").toBe("Solve");
  }

  async download(name: string) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
  }

  /** Chromium logs every answer with an error status, including one that a test asks for. */
  async expectRefusal(status: number) {
    await expect.poll(() => this.complaints).toEqual([expect.stringContaining(`status of ${status}`)]);
    this.complaints.length = 0;
  }

  async expectAccessible() {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>("axe.run()");
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    const overflow = await this.page.evaluate(() => document.documentElement.scrollWidth);
    expect(overflow).toBeLessThanOrEqual(this.page.viewportSize()?.width ?? 0);
  }
}

/** Opens a path in a browser context of its own, which shares nothing with any other. */
type Visit = (path?: string, options?: BrowserContextOptions) => Promise<Visitor>;

export const test = base.extend<{ browser: Browser; visit: Visit }>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  visit: async ({ browser }, use) => {
    const visitors: Visitor[] = [];
    await use(async (path = "/", options = {}) => {
      const context = await browser.newContext({ viewport: { width: 1280, height: 1000 }, ...options });
      const visitor = new Visitor(await context.newPage());
      visitors.push(visitor);
      await visitor.page.goto(origin + path);
      return visitor;
    });
    for (const { page } of visitors) await page.context().close();
    expect(visitors.flatMap(({ complaints }) => complaints)).toEqual([]);
  },
});
