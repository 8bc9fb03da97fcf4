import type { Report } from "../../verify/report.js";

export interface ProgressBar {
  update(report: Report): void;
  stop(): void;
}

/** On a terminal, a bar, or a running count for a stream of unknown length. Elsewhere, nothing. */
export async function startProgress(total: number | undefined): Promise<ProgressBar | undefined> {
  if (!process.stderr.isTTY) return undefined;
  const { SingleBar } = await import("cli-progress");
  const head =
    total === undefined
      ? "{value} graphs in {duration_formatted}"
      : "{bar} {value}/{total} graphs, {eta_formatted} left";
  const format = `${head}, {failures} false claims`;
  const bar = new SingleBar({
    format,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    barsize: 24,
    clearOnComplete: true,
    etaBuffer: 200,
    linewrap: true,
  });
  let isStarted = false;
  return {
    update({ graphs, failures }: Report): void {
      // Starting late keeps the bar from cutting into the readers' notes.
      if (!isStarted) bar.start(total ?? Number.MAX_SAFE_INTEGER, 0, { failures: 0 });
      isStarted = true;
      bar.update(graphs, { failures: failures.length });
    },
    stop: (): void => bar.stop(),
  };
}
