// The pixels that some boxes cover. Far out, thousands of boxes fall on the same few pixels, and a canvas is slow to
// draw each of them.

export class PixelMask {
  private readonly width: number;
  private readonly height: number;
  private readonly covered: Uint8Array;

  constructor({ width, height }: { readonly width: number; readonly height: number }) {
    [this.width, this.height] = [width, height];
    this.covered = new Uint8Array(width * height);
  }

  /** In whole pixels. */
  fillRect(x: number, y: number, across: number, down: number): void {
    const [left, right] = [Math.max(0, x), Math.min(this.width, x + across)];
    for (let row = Math.max(0, y); left < right && row < Math.min(this.height, y + down); row++)
      this.covered.fill(1, row * this.width + left, row * this.width + right);
  }

  /** Draws each run of covered pixels in a row once. */
  paint(context: Pick<CanvasRect, "fillRect">): void {
    for (let y = 0; y < this.height; y++) {
      const row = this.covered.subarray(y * this.width, (y + 1) * this.width);
      for (let from = row.indexOf(1); from >= 0; ) {
        const blank = row.indexOf(0, from);
        const to = blank < 0 ? row.length : blank;
        context.fillRect(from, y, to - from, 1);
        from = row.indexOf(1, to);
      }
    }
  }
}
