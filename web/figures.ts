// Draws the two figures of the main screen.
import { byId } from "./dom.ts";
import type { CloseUp, Rect } from "./engine.ts";
import type { Playback } from "./playback.ts";
import { Signal } from "./signal.ts";
import type { State } from "./state.ts";
import { Surface } from "./surface.ts";

export class Figures {
  readonly upper: Surface;
  readonly lower: Surface;
  /** Where each canvas has its plots. */
  readonly plots = new Map<Surface, Rect[]>();
  /** The pointer's place on the visible x axis, from 0 to 1. */
  pointer: number | undefined;
  readonly closedUp = new Signal<CloseUp>();

  constructor(
    readonly state: State,
    readonly playback: Playback,
  ) {
    const redraw = (): void => playback.redraw();
    this.upper = new Surface(byId("solution"), redraw);
    this.lower = new Surface(byId("diagram"), redraw);
    playback.moved.listen(() => this.#draw());
  }

  #draw(): void {
    const { player, refusedLink } = this.state;
    const { upper, lower, pointer } = this;
    this.plots.clear();
    if (refusedLink) return;
    if (upper.page) this.plots.set(upper, player.drawSolution(upper.canvas, upper.page, pointer));
    if (!lower.page) return;
    if (this.state.get("panel") === "limiter") {
      const closeUp = player.drawLimiter(lower.canvas, lower.page);
      if (closeUp) this.closedUp.emit(closeUp);
    } else {
      const [plots, complete] = player.drawDiagram(lower.canvas, lower.page, pointer);
      this.plots.set(lower, plots);
      if (!complete) this.playback.redraw();
    }
  }
}
