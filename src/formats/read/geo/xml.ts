// XML as a stream of elements, so that no tree is built. The parser reads no document type: an entity other
// than XML's own five is an error, and nothing outside the file is ever opened.

import { SaxesParser } from "saxes";
import { notice } from "../../../words/notice.ts";
import { shown } from "../../../words/quoting.ts";
import { rowError } from "../reader.ts";
import { rowAt } from "../text/decode.ts";

export interface Element {
  /** Without the prefix of its namespace. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  readonly row: number;
}

interface XmlVisitor {
  open(element: Element): void;
  /** `content` is the trimmed text of an element that holds no other. */
  close(element: Element, content: string): void;
}

const DEEPEST = 100;
const MOST_ATTRIBUTES = 200;
/** The parser spends memory on each entity and each odd character of markup until the next tag. Plain text is free. */
const LONGEST_MARKUP = 500_000;
const STEP = 65_536;

/** Throws an `InputError` that names the row unless the text is XML whose outermost element is `root`. */
export function walkXml(text: string, root: string, visitor: XmlVisitor): void {
  const start = Math.max(0, text.search(/\S/));
  const rowsAbove = rowAt(text, start) - 1;
  const parser = new SaxesParser();
  let current: Element | undefined;
  let [depth, attributes, content, isLeaf] = [0, 0, "", false];
  let lastTag = start;
  const refuse = (what: string): never => {
    throw rowError(notice("brokenXml", { format: root.toUpperCase(), row: rowsAbove + parser.line, what }));
  };
  const gather = (piece: string): void => {
    if (isLeaf) content += piece;
  };
  parser.on("error", ({ message }) =>
    refuse(
      message.includes("entity")
        ? "it has an & that starts an entity, and entities are never expanded. Write the text out, with &amp; for &"
        : message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100),
    ),
  );
  parser.on("attribute", () => {
    if (++attributes > MOST_ATTRIBUTES) refuse(`an element has more than ${MOST_ATTRIBUTES} attributes`);
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (!current && name !== root) refuse(`it starts with ${shown(name)}, and not with ${root}`);
    if (++depth > DEEPEST) refuse(`it is nested more than ${DEEPEST} deep`);
    current = { name, attributes: tag.attributes, parent: current, row: rowsAbove + parser.line };
    [attributes, content, isLeaf] = [0, "", true];
    lastTag = start + parser.position;
    visitor.open(current);
  });
  parser.on("text", gather);
  parser.on("cdata", gather);
  parser.on("closetag", () => {
    if (current) visitor.close(current, content.trim());
    [current, content, isLeaf] = [current?.parent, "", false];
    depth--;
    lastTag = start + parser.position;
  });
  for (let [offset, plainTo] = [start, start]; offset < text.length; offset += STEP) {
    if (offset - lastTag > LONGEST_MARKUP) {
      if (/[<&]/.test(text.slice(Math.max(lastTag, plainTo), offset)))
        refuse(`a tag, a comment or a text with markup runs on for over ${LONGEST_MARKUP} characters`);
      plainTo = offset;
    }
    parser.write(text.slice(offset, offset + STEP));
  }
  parser.close();
}
