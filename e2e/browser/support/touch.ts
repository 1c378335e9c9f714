import type { Page } from "@playwright/test";

/** The controls in sight that are under 44 px in some direction, each as its name and size. */
export const smallTargets = (page: Page): Promise<string[]> =>
  page.evaluate(() => {
    const controls = "button, summary, select, input, [role=option], [role=treeitem], [role=menuitem]";
    return [...document.querySelectorAll(controls)].flatMap((control) => {
      const target = control.closest("label") ?? control;
      const box = target.getBoundingClientRect();
      if (!target.checkVisibility({ visibilityProperty: true }) || box.width <= 1) return [];
      // A link in a sentence reaches beyond its line.
      const reach = getComputedStyle(target, "::after");
      const [width, height] = ["width", "height"].map((side) =>
        Math.max(box[side], Number.parseFloat(reach[side]) || 0),
      );
      const name = target.getAttribute("aria-label") ?? target.textContent;
      return Math.min(width, height) < 43.5 ? [`${name.slice(0, 40)}: ${Math.round(width)}x${Math.round(height)}`] : [];
    });
  });
