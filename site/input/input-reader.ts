// Reads the input as the service will, and shows how, so that faults appear before anything is sent.

import { previewTable, type TablePreview } from "../../src/formats/read/preview.ts";
import { readDocument } from "../../src/formats/read/read.ts";
import { InputError } from "../../src/problem/input-error.ts";
import { type Instance, linesOf } from "../../src/problem/instance.ts";
import type { Options } from "../../src/problem/options.ts";
import type { Reading } from "../../src/problem/reading.ts";
import { part } from "../dom.ts";
import { readingNotes } from "../reading-notes.ts";
import type { Source } from "../solved.ts";
import { counted, sizeInWords } from "../words.ts";
import type { Settings } from "./settings.ts";
import type { SourcePicker } from "./source-picker.ts";
import type { TableChoices } from "./table-choices.ts";

/** An instance, and the options that it was read with. */
export interface Read {
  readonly instance: Instance;
  readonly options: Options;
}

interface Content {
  readonly data: ArrayBuffer | string;
  readonly filename?: string;
}

const FORMAT_NAMES: Record<Reading["format"], string> = {
  csv: "a table",
  xlsx: "a workbook",
  text: "pairs",
  json: "JSON",
  bed: "BED",
  hgr: "a hypergraph",
  hif: "HIF",
  graph: "a graph",
  geojson: "GeoJSON",
  kml: "KML",
  gpx: "GPX",
};

async function contentOf(source: Source): Promise<Content> {
  if (typeof source === "string") return { data: source };
  const data = await source.arrayBuffer().catch((): never => {
    throw new InputError(`${source.name} could not be read. If it has changed or moved, choose it again.`);
  });
  return { data, filename: source.name };
}

function readingInWords(instance: Instance): string {
  const { format = "json", rows = 0, encoding = "utf-8" } = instance.input ?? {};
  const how = `${FORMAT_NAMES[format]}${/^utf-?8$/i.test(encoding) ? "" : ` in ${encoding}`}`;
  return `Read ${format === "json" ? "" : `${counted(rows, "row")} `}as ${how}: ${sizeInWords(linesOf(instance))}.`;
}

export class InputReader {
  /** Set when the source is replaced. The table's choices then stay only if its columns are the same. */
  isOtherSource = false;

  constructor(
    private readonly picker: SourcePicker,
    private readonly table: TableChoices,
    private readonly settings: Settings,
  ) {}

  async read(): Promise<Read> {
    const { source } = this.picker.chosen;
    const isCurrent = (): boolean => source === this.picker.chosen.source;
    try {
      const content = await contentOf(source);
      if (!isCurrent()) throw new InputError("The input changed while it was being read. Solve it again.");
      const options = this.showTable(content);
      const { instance, options: stated } = readDocument(content.data, {
        ...options,
        filename: content.filename,
      });
      this.table.confirm(instance.input?.columns);
      this.settings.adopt({ ...stated, k: instance.k });
      this.summarise(instance);
      return { instance, options };
    } catch (error) {
      if (isCurrent()) this.summarise();
      throw error;
    }
  }

  summarise(instance?: Instance): void {
    const { source, title } = this.picker.chosen;
    part("strong", "input-title").textContent = source === "" ? "Your input" : title;
    part("span", "input-size").textContent = instance ? sizeInWords(linesOf(instance)) : "";
    part("p", "reading").textContent = instance?.input ? readingInWords(instance) : "";
    part("ul", "input-notes").replaceChildren(...readingNotes(instance));
  }

  /** Returns the options to read with. */
  private showTable({ data, filename }: Content): Options {
    const { table } = this;
    const { format } = this.settings;
    const previewWith = (options: Options): TablePreview | undefined => {
      try {
        return previewTable(data, { ...format, ...options, filename });
      } catch (error) {
        table.show();
        throw error;
      }
    };
    if (this.isOtherSource && !table.fit(previewWith(table.columnOptions))) table.reset();
    this.isOtherSource = false;
    const options = { ...table.columnOptions, ...table.rangeOption };
    const preview = previewWith(options);
    table.show(preview);
    if (!preview) table.reset();
    return { ...format, ...(preview && options) };
  }
}
