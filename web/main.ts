import { connectAbout } from "./about.ts";
import { connectControls } from "./controls.ts";
import { byId } from "./dom.ts";
import { startEngine } from "./engine.ts";
import { Figures } from "./figures.ts";
import { connectFolds } from "./folds.ts";
import { Frames } from "./frames.ts";
import { connectGestures } from "./gestures.ts";
import { connectNotices } from "./notices.ts";
import { Playback } from "./playback.ts";
import { connectPlaybar } from "./playbar.ts";
import { connectReadout } from "./readout.ts";
import { connectShortcuts } from "./shortcuts.ts";
import { State } from "./state.ts";
import { connectStatus } from "./status.ts";
import { connectToolbar } from "./toolbar.ts";

/** Start-up is cut into short tasks, so that a slow phone stays responsive. */
const breathe = (): Promise<void> => new Promise((resume) => setTimeout(resume));

async function start(): Promise<void> {
  await breathe();
  const [state, frames] = [new State(), new Frames()];
  await breathe();
  const playback = new Playback(state, frames);
  const app = { state, frames, playback, figures: new Figures(state, playback) };
  const parts = [
    connectStatus,
    connectControls,
    connectToolbar,
    connectPlaybar,
    connectAbout,
    connectReadout,
    connectNotices,
    connectFolds,
    connectGestures,
    connectShortcuts,
  ];
  for (const connect of parts) connect(app);
  await breathe();
  state.readAddress();
  playback.begin();
}

function explainFailure(error: unknown): void {
  const status = byId("status");
  status.dataset.state = "refused";
  status.textContent =
    typeof WebAssembly === "undefined" || error instanceof WebAssembly.CompileError
      ? "Shockmesh needs WebAssembly with SIMD, which this browser lacks or has switched off. Try a current Firefox, Chrome, Edge or Safari."
      : `The solver could not be loaded (${error}). Reload the page, or if it is opened from a disk, use shockmesh-offline.html.`;
}

startEngine().then(start, explainFailure);
