// Touching the fluid with a mouse and with a finger. The command line replays each link.
import { native } from "../support.js";
import { expect, test } from "./fixtures.js";

const POND = "preset=pond&n=18&t=0.3&only=solution&speed=100";
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const touchesOf = (site) => site.key("touch")?.match(/[a-z]\w*(,[-\d][^,]*)+/g) ?? [];
const brushesOf = (site) => touchesOf(site).map((touch) => touch.split(",")[0]);

async function drag(site, ...spots) {
  const [first, ...rest] = await Promise.all(spots.map((spot) => site.spot("solution", ...spot)));
  await site.page.mouse.move(...first);
  await site.page.mouse.down();
  for (const place of rest) await site.page.mouse.move(...place, { steps: 3 });
  await site.page.mouse.up();
}

async function exported(site, field) {
  await press(site.page, "Share");
  const [head, ...rows] = (await site.download("solution as CSV")).toString().trim().split("\n");
  await site.page.keyboard.press("Escape");
  return rows.map((row) => Number(row.split(",")[head.split(",").indexOf(field)]));
}

/** Waits for the end that the link's touches give, and returns the command line's result. */
async function replayed(site) {
  // The page's timers fire in order, so this one follows a pending rewrite of the address under any load.
  await site.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  const report = native(await site.page.evaluate(() => location.href));
  await expect.poll(() => site.time()).toBeCloseTo(report.time, 2);
  await site.reaches("finished");
  return report;
}

test("a click splashes a finished pond and carries it on, a drag stirs, and both can be undone", async ({
  site,
  page,
}) => {
  await site.open(POND, "finished");
  await expect(page.locator("#touch-hint")).toHaveText("Click to splash, drag to stir.");
  const still = await site.picture("solution");
  await page.mouse.click(...(await site.spot("solution", 0.4, 0.4)));
  await expect.poll(() => touchesOf(site)).toEqual([expect.stringMatching(/^splash,0\.3,0\.\d+,0\.[5-9]\d*$/)]);
  expect((await replayed(site)).time).toBe(0.6);

  await drag(site, [0.5, 0.7], [0.6, 0.6], [0.7, 0.6]);
  const report = await replayed(site);
  expect(new Set(brushesOf(site).slice(1))).toEqual(new Set(["stir"]));
  expect(await exported(site, "h")).toEqual(report.fields.h);

  await press(page, "Undo");
  await expect.poll(() => brushesOf(site)).toEqual(["splash"]);
  const undone = await replayed(site);
  expect(await exported(site, "u")).toEqual(undone.fields.u);
  await press(page, "Clear");
  await replayed(site);
  await page.mouse.move(0, 0);
  await expect.poll(() => site.picture("solution")).toBe(still);
  await expect(page.getByRole("button", { name: "Undo" })).toBeHidden();
});

test("a touch acts at the time on show, with the palette's brush, on all compared runs", async ({ site, page }) => {
  await site.open("preset=gas-box&n=18&t=0.5&compare=mesh&layout=wiper&only=solution&speed=100&at=0.2", "paused");
  await press(page, "Heavy gas");
  await page.mouse.click(...(await site.spot("solution", 0.3, 0.3)));
  const report = await replayed(site);
  await expect.poll(() => touchesOf(site)).toEqual([expect.stringMatching(/^heavy,0\.2,/)]);
  expect(Math.max(...report.fields.rho)).toBeGreaterThan(1.5);
  await press(page, "Share");
  const table = (await site.download("runs as CSV")).toString();
  const heavy = table.split("\n").filter((row) => row.includes("uniform") && Number(row.split(",").at(-4)) > 1.5);
  expect(heavy.length).toBeGreaterThan(0);
});

test("a full link says so, and keeps what it has", async ({ site, page }) => {
  const many = Array.from({ length: 358 }, () => "splash,0.1,0.501,0.5").join();
  await site.open(`${POND}&touch=${many}`, "finished");
  await expect(page.locator("#touch-hint")).toHaveText("The link is nearly full.");
  for (let click = 0; click < 4; click++)
    await page.mouse.click(...(await site.spot("solution", 0.4, 0.3 + click / 10)));
  await expect(page.locator("#touch-hint")).toContainText("The link is full");
  await replayed(site);
  expect(site.key("touch").startsWith(many)).toBe(true);
});

test("on a line, a drawing in any field plays from the start", async ({ site, page }) => {
  await site.finish("preset=sod&n=40&t=0.05&field=p&only=solution");
  await drag(site, [0.7, 0.6], [0.8, 0.3], [0.9, 0.6]);
  const report = await replayed(site);
  await expect.poll(() => brushesOf(site)).toEqual(["p"]);
  expect(Math.max(...report.fields.p.slice(-8))).toBeGreaterThan(0.3);
  expect(await exported(site, "p")).toEqual(report.fields.p);
  await press(page, "Undo");
  await expect.poll(() => site.key("touch")).toBe(null);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a tap splashes, a swipe stirs without scrolling, and a long press gives values", async ({
    site,
    page,
    context,
  }) => {
    await site.open(POND, "finished");
    const [[x, y], session] = [await site.spot("solution", 0.5, 0.45), await context.newCDPSession(page)];
    const finger = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await finger("touchStart", { x, y });
    await expect(page.locator("#tooltip")).toContainText("area of cell");
    await finger("touchEnd");
    expect(site.key("touch")).toBe(null);

    await page.touchscreen.tap(x, y);
    await replayed(site);
    await finger("touchStart", { x, y });
    for (const rise of [20, 40]) await finger("touchMove", { x, y: y - rise });
    await finger("touchEnd");
    await replayed(site);
    expect([...new Set(brushesOf(site))]).toEqual(["splash", "stir"]);
    expect(await site.spot("solution", 0.5, 0.45)).toEqual([x, y]);
  });
});
