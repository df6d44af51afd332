// Stored formats 1 and 2 gave a result one link, whose id was the instance's, and whose title, reading and expiry
// were in the entry. Format 3 has them in the link's own rows.

import type { Deletion, Deletions } from "./deletions.ts";
import type { EntryRows } from "./entry-rows.ts";
import { isBare, shownBy } from "./link.ts";
import type { LinkRows } from "./link-rows.ts";
import { encodeEntry, headOf } from "./stored-format.ts";

/** Brings an object's rows to format 3, if they are older. Nothing else may write to them meanwhile. */
export async function upgrade(
  rows: SyncKvStorage,
  entry: EntryRows,
  links: LinkRows,
  deletions: Deletions,
): Promise<void> {
  const deletion = rows.get<Omit<Deletion, "homeId">>("deletion");
  if (deletion) {
    deletions.put({ ...deletion, homeId: deletion.id });
    rows.delete("deletion");
  }
  const old = entry.head() && links.isEmpty && (await entry.open());
  if (!old) return;
  const { id, title, expires } = old.summary;
  const sent = { title, input: old.input };
  const link = { id, keyHash: rows.get<string>("keyHash"), ...sent, expires, isBare: await isBare(sent) };
  const shared = await encodeEntry(shownBy({ id }, old));
  // Writes with no `await` between them are committed together.
  entry.write(headOf(shared), shared.bytes);
  links.write(link);
  for (const key of ["keyHash", "cachedAt"]) rows.delete(key);
}
