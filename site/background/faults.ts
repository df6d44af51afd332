// An error that crosses from the Web Worker to the page loses its class and its own fields. Importing this on
// both sides makes an `InputError` arrive as one, with its place.

import { type TransferHandler, transferHandlers } from "comlink";
import { InputError, type Place } from "../../src/problem/input-error.ts";
import type { Notice } from "../../src/words/notice.ts";
import { messageOf } from "../messages.ts";

interface Sent {
  readonly cause: string | Notice;
  readonly place?: Place;
}

const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, Sent>;

thrown.serialize = ({ value }) => [
  value instanceof InputError ? { cause: value.notice, place: value.place } : { cause: messageOf(value) },
  [],
];

thrown.deserialize = ({ cause, place }) => {
  throw place ? new InputError(cause, place) : new Error(String(cause));
};
