const FIRST_DRAW_MS = 1000;
const REDRAW_MS = 100;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const ERASE = "\r\u001b[K";
const [NO_WRAP, WRAP] = ["\u001b[?7l", "\u001b[?7h"];

/** Standard output and error, with one line of progress on a terminal that keeps out of their way. */
export class Screen {
  /** What the command says it is doing. Nothing is drawn while this is empty. */
  status = "";
  /** True while a person is typing the input. */
  isPaused = false;
  private isDrawn = false;
  private isMidLine = false;
  private unfinishedWrites = 0;
  private timer: NodeJS.Timeout | undefined;

  start(): void {
    if (process.stderr.isTTY && process.env.TERM !== "dumb") this.timer = setInterval(() => this.draw(), REDRAW_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }

  write(name: "stdout" | "stderr", data: string | Uint8Array, onDone?: (error?: Error | null) => void): void {
    const stream = process[name];
    if (stream.isTTY && data.length > 0) {
      this.erase();
      this.isMidLine = data.at(-1) !== (typeof data === "string" ? "\n" : 10);
    }
    this.unfinishedWrites++;
    stream.write(data, (error) => {
      this.unfinishedWrites--;
      onDone?.(error);
    });
  }

  private draw(): void {
    const elapsed = performance.now();
    // A write that waits may be waiting for a pager, which owns the terminal.
    if (elapsed < FIRST_DRAW_MS || this.isMidLine || this.unfinishedWrites > 0) return;
    if (this.isPaused || this.status === "") return;
    const spinner = SPINNER[Math.floor(elapsed / REDRAW_MS) % SPINNER.length];
    process.stderr.write(`${ERASE}${NO_WRAP}${spinner} ${Math.floor(elapsed / 1000)} s  ${this.status}${WRAP}`);
    this.isDrawn = true;
  }

  private erase(): void {
    if (this.isDrawn) process.stderr.write(ERASE);
    this.isDrawn = false;
  }
}
