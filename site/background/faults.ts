// An error that crosses from the Web Worker to the page loses its class and its own fields. Importing this on
// both sides makes an `InputError` arrive as one, with its place.

import { type TransferHandler, transferHandlers } from "comlink";
import { InputError, type Place } from "../../src/problem/input-error.ts";
import { messageOf } from "../words.ts";

interface Sent {
  readonly message: string;
  readonly place?: Place;
}

const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, Sent>;

thrown.serialize = ({ value }) => [
  { message: messageOf(value), place: value instanceof InputError ? value.place : undefined },
  [],
];

thrown.deserialize = ({ message, place }) => {
  throw place ? new InputError(message, place) : new Error(message);
};
