// The list of lessons.
import { button, element, fill } from "../dom.ts";
import type { Mount } from "../folds.ts";
import { LESSONS, stepLink } from "./lesson.ts";

export const mount: Mount = ({ state }, box) => {
  const entries = LESSONS.map((lesson) => {
    const label = element("span", {}, lesson.title, element("span", { class: "hint" }, lesson.summary));
    return button(label, () => state.open(stepLink(lesson, 0)), { class: "choice" });
  });
  fill(box, ...entries);
  return () => undefined;
};
