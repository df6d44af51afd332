import { ChannelTallies } from "./tallies.ts";

/** For plain sets, in which each point is a rival of all the others. */
export class SetTallies extends ChannelTallies {
  protected uniqueIn(set: number): number {
    this.read(set);
    const { members, colours, secondAt, start } = this;
    const last = this.origin + start[set + 1] - start[set] - 1;
    let unique = 0;
    for (let at = start[set]; at < start[set + 1]; at++)
      unique += (last - secondAt[colours[members[at]]]) >>> 31;
    return unique;
  }

  protected priceDemand(set: number, _point: number, weight: number, cap: number): void {
    const lacking = this.system.needs[set] - this.uniqueIn(set);
    if (lacking < 0) return;
    const { members, colours, costs, firstAt, secondAt, origin } = this;
    const from = this.start[set];
    const size = this.start[set + 1] - from;
    const alone = Math.min(cap, Math.max(0, lacking - 1));
    const idle = weight * (Math.min(cap, lacking) - alone);
    const spoiling = weight * (Math.min(cap, lacking + 1) - alone) - idle;
    costs[0] += idle;
    for (let place = 0; place < size; place++) {
      const colour = colours[members[from + place]];
      const isFirst = +(firstAt[colour] === origin + place);
      costs[colour] += isFirst * (idle + spoiling * ((origin + size - 1 - secondAt[colour]) >>> 31));
    }
    this.visits += 4 + size;
  }
}
