// The folded panels. Each one's code is fetched when it is first opened.
import type { App } from "./app.ts";
import { byId } from "./dom.ts";

/** Builds a panel in its box, and returns what brings it up to date. */
export type Mount = (app: App, box: HTMLElement) => () => void;

const PANELS: Record<string, () => Promise<{ mount: Mount }>> = {
  lessons: () => import("./panels/lesson-list.ts"),
  limiter: () => import("./panels/limiter.ts"),
  convergence: () => import("./panels/lab.ts"),
  view: () => import("./panels/layers.ts"),
  edit: () => import("./panels/editor.ts"),
  method: () => import("./panels/method.ts"),
};

function mountOnDemand(app: App, box: HTMLElement, wanted: () => boolean, load: () => Promise<{ mount: Mount }>): void {
  let requested = false;
  app.state.changed.listen(async () => {
    if (requested || !wanted()) return;
    requested = true;
    try {
      const update = (await load()).mount(app, box);
      app.state.changed.listen(update);
      update();
      if (navigator.userActivation?.isActive) box.closest("details")?.scrollIntoView({ block: "nearest" });
    } catch (error) {
      box.textContent = `This part could not be loaded (${error}). Reload the page.`;
    }
  });
}

export function connectFolds(app: App): void {
  const { state } = app;
  for (const [name, load] of Object.entries(PANELS)) {
    const fold = document.querySelector<HTMLDetailsElement>(`[data-panel="${name}"]`);
    const box = fold?.querySelector("div");
    if (!fold || !box) continue;
    const isOpen = (): boolean => state.get("panel") === name;
    fold.querySelector("summary")?.addEventListener("click", (event) => {
      event.preventDefault();
      state.change({ panel: isOpen() ? undefined : name, cell: undefined });
      fold.scrollIntoView({ block: "nearest" });
    });
    state.changed.listen(() => {
      fold.open = isOpen();
    });
    mountOnDemand(app, box, isOpen, load);
  }
  mountOnDemand(
    app,
    byId("lesson"),
    () => state.get("lesson") !== "",
    () => import("./panels/lesson.ts"),
  );
}
