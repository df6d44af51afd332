import { DurableObject, RpcTarget } from "cloudflare:workers";
import { Gate } from "../gate.ts";
import { joinBytes } from "../packed.ts";
import { type Head, hasExpired } from "./stored-format.ts";

/** A row holds at most 2 MB. */
const CHUNK_BYTES = 2 ** 20;

/** The right to solve. The runtime disposes of it when the request that holds it ends, in any way. */
class Claim extends RpcTarget {
  readonly #turn: Disposable;

  constructor(turn: Disposable) {
    super();
    this.#turn = turn;
  }

  [Symbol.dispose](): void {
    this.#turn[Symbol.dispose]();
  }
}

function* chunkKeys(bytes: number): Generator<[key: string, from: number]> {
  for (let index = 0; index * CHUNK_BYTES < bytes; index++) yield [`chunk:${index}`, index * CHUNK_BYTES];
}

/** The consistent home of one result. Asking after an unknown id writes nothing. */
export class ResultObject extends DurableObject {
  readonly #rows = this.ctx.storage.kv;
  readonly #solvers = new Gate(1);

  head(): Head | undefined {
    const head = this.#rows.get<Head>("head");
    return head && hasExpired(head) ? undefined : head;
  }

  read(): Uint8Array | undefined {
    const head = this.head();
    return (
      head && joinBytes([...chunkKeys(head.packedBytes)].map(([key]) => this.#rows.get(key) as Uint8Array))
    );
  }

  /** Replaces the entry, unless another has been stored since the one with the checksum `replaced`. */
  async replace(replaced: string | undefined, head: Head, bytes: Uint8Array): Promise<boolean> {
    if (this.head()?.checksum !== replaced) return false;
    this.ctx.storage.transactionSync(() => {
      for (const [key] of chunkKeys(this.#rows.get<Head>("head")?.packedBytes ?? 0)) this.#rows.delete(key);
      for (const [key, from] of chunkKeys(bytes.length)) {
        this.#rows.put(key, bytes.slice(from, from + CHUNK_BYTES));
      }
      this.#rows.put("head", head);
    });
    if (head.expires !== undefined) await this.ctx.storage.setAlarm(head.expires);
    return true;
  }

  /** Waits until no other request, anywhere, is solving this instance. Gives nothing if that takes too long. */
  claim(): Promise<Claim | undefined> {
    return this.#solvers.enter().then(
      (turn) => new Claim(turn),
      () => undefined,
    );
  }

  /** A number that no slice of any job on this result has had, so that each searches differently. */
  nextRound(): number {
    const round = (this.#rows.get<number>("round") ?? 0) + 1;
    this.#rows.put("round", round);
    return round;
  }

  override async alarm(): Promise<void> {
    const head = this.head();
    if (head === undefined) await this.ctx.storage.deleteAll();
    else if (head.expires !== undefined) await this.ctx.storage.setAlarm(head.expires);
  }
}
