// The links that this browser made: making, remembering and deleting them.

import { deleteResult, requestSolve } from "../api.ts";
import { keep, namesAfter, recall } from "../memory.ts";
import { asked } from "../result/asked.ts";
import type { Draft, ServedResult } from "../solved.ts";

/** Earlier releases kept only a link's key, so it may have neither a title nor a time. */
export interface OwnLink {
  readonly id: string;
  readonly title?: string;
  /** In milliseconds since 1970. */
  readonly madeAt?: number;
}

const listeners: (() => void)[] = [];
/** During this visit. The browser's history may still hold their results. */
const deleted = new Set<string | undefined>();

export function onLinksChange(listener: () => void): void {
  listeners.push(listener);
}

function announce(): void {
  for (const listener of listeners) listener();
}

function linkOf(id: string): OwnLink {
  try {
    return { ...JSON.parse(recall(`link:${id}`) ?? "{}"), id };
  } catch {
    return { id };
  }
}

/** The newest first. */
export function ownLinks(): OwnLink[] {
  return namesAfter("key:")
    .map(linkOf)
    .sort((a, b) => (b.madeAt ?? 0) - (a.madeAt ?? 0) || a.id.localeCompare(b.id));
}

export function isOwnLink(id?: string): boolean {
  return recall(`key:${id}`) !== undefined;
}

export function isDeleted(id?: string): boolean {
  return deleted.has(id);
}

/** Solves on the service, and remembers the link. The result has `deleteKey` only if its link is new to this browser. */
export async function solveForLink(
  draft: Draft,
  effort: number | undefined,
  signal?: AbortSignal,
): Promise<ServedResult> {
  const { deleteKey, ...result } = await requestSolve(draft, effort, signal);
  const { id, k } = result;
  deleted.delete(id);
  if (!deleteKey || isOwnLink(id)) return result;
  keep(`key:${id}`, deleteKey);
  keep(`link:${id}`, JSON.stringify({ title: asked(draft, k), madeAt: Date.now() }));
  announce();
  return { ...result, deleteKey };
}

/** Gives a title to a link of this browser that has none. */
export function nameLink(id: string | undefined, title: string): void {
  if (id === undefined || !isOwnLink(id) || linkOf(id).title) return;
  keep(`link:${id}`, JSON.stringify({ title }));
  announce();
}

/** The key is forgotten only once the service no longer has the result. */
export async function deleteLink(id: string): Promise<void> {
  const key = recall(`key:${id}`);
  if (key !== undefined) await deleteResult(id, key);
  for (const kind of ["key", "link", "job"] as const) keep(`${kind}:${id}`);
  deleted.add(id);
  announce();
}
