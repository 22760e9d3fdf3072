import type { Figures } from "./figures.ts";
import type { Frames } from "./frames.ts";
import type { Playback } from "./playback.ts";
import type { State } from "./state.ts";

/** What every part of the page works with. */
export interface App {
  state: State;
  frames: Frames;
  playback: Playback;
  figures: Figures;
}
