// Two dimensions, on meshes small enough to finish at once. The command line supplies the numbers.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { PNG } from "pngjs";
import { native, root } from "../support.js";
import { expect, shownError, test } from "./fixtures.js";
import { labels, placeOf, watchLabels } from "./labels.js";

const NOH = "preset=noh-2d&t=0.3&n=16";
const OUTSIDE = [255, 40, 80];
const shows = (canvas, pattern) => expect.poll(() => labels(canvas)).toContainEqual(expect.stringMatching(pattern));

test.beforeEach(({ page }) => watchLabels(page));

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

async function exportedDensity(site) {
  await site.page.getByRole("button", { name: "Share" }).click();
  const [head, ...rows] = (await site.download("solution as CSV")).toString().trim().split("\n");
  await site.page.keyboard.press("Escape");
  return rows.map((row) => Number(row.split(",")[head.split(",").indexOf("rho")]));
}

test("the first view fetches nothing for the plane, and the gallery leads there and back", async ({ site, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await site.open("", "paused");
  expect(fetched.join()).not.toMatch(/full|plane/);
  await page.getByRole("button", { name: "Gallery" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Two shocks, two slip lines" }).click();
  await shows(page.locator("#solution"), /density ρ at t = 0$/);
  await shows(page.locator("#diagram"), /ρ from A to B/);
  await page.goBack();
  await shows(page.locator("#diagram"), /^paths of/);
  await expect.poll(() => page.workers().length).toBeLessThan(2);
});

for (const [place, script] of Object.entries({ "in workers": undefined, "on the page": () => delete window.Worker })) {
  test(`${place}, the offline file gives the command line's bits`, async ({ site, page }) => {
    if (script) await page.addInitScript(script);
    await page.goto(`${pathToFileURL(join(root, "dist/shockmesh-offline.html"))}#${NOH}&compare=mesh&speed=100`);
    await site.reaches("finished");
    expect(page.workers().length > 2).toBe(!script);
    await expect(site.figure("uniform mesh")).toHaveText(shownError(native(`${NOH}&mesh=uniform`)));
    expect(await exportedDensity(site)).toEqual(native(NOH).fields.rho);
  });
}

test("the data are drawn while their mesh adapts, and the status tells how far that is", async ({ site, page }) => {
  // Each run's worker gets its module, its link and one request for work. The rest are held back.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.held = [];
    Worker.prototype.postMessage = function (message) {
      if (message[0]?.Advance) this.advances = (this.advances ?? 0) + 1;
      if (window.held && this.advances > 1) held.push(() => postMessage.call(this, message));
      else postMessage.call(this, message);
    };
  });
  await site.load(`${NOH}&speed=100`);
  await shows(page.locator("#solution"), /density ρ at t = 0$/);
  await expect(site.status).toHaveText("Fitting the mesh to the data: 0 %");
  await page.evaluate(() => {
    for (const send of held.splice(0)) send();
    window.held = undefined;
  });
  await site.reaches("finished");
  await expect(site.figure("L1 error")).toHaveText(shownError(native(NOH)));
});

test("going back in time shows what a fresh link does, and steps go one at a time", async ({ site, page }) => {
  const seen = async () => [await page.locator("#readout").textContent(), await exportedDensity(site)];
  await site.open(`${NOH}&at=0.12`, "paused");
  const [expected, steps] = [await seen(), Number(await site.figure("Steps").textContent())];
  await site.finish(NOH);
  await page.getByRole("slider", { name: "Time" }).fill("400");
  await site.reaches("paused");
  expect(await seen()).toEqual(expected);
  await page.getByRole("button", { name: "Step", exact: true }).click({ clickCount: 3 });
  await expect(site.figure("Steps")).toHaveText(String(steps + 2));
});

test("without the limiter a gas breaks down, and a scalar leaves its bounds", async ({ site, page }) => {
  const link = "preset=noh-2d&t=0.3&n=32&mesh=uniform&bp=off";
  await site.open(`${link}&speed=100`, "broke-down");
  await expect(site.status).toContainText(`in cell ${native(link).breakdown.cell} `);
  await shows(page.locator("#solution"), /^broke down.*: p = −/);
  await page.getByRole("button", { name: "Turn the limiter on" }).click();
  await site.reaches("finished");
  await page.getByText("Limiter at work").click();
  await expect(page.locator("#close-up")).toContainText(/sub-cell of cell \d+.*forbidden.*θ = /);

  await site.finish("preset=rotation&t=0.3&n=24&recon=linear");
  expect(await site.pixels("solution", OUTSIDE)).toBe(0);
  await page.getByRole("switch", { name: "Limiter" }).click();
  await expect.poll(() => site.pixels("solution", OUTSIDE)).toBeGreaterThan(100);
});

test("the pointer reads a cell, drags the cut and the wiper, and zooms", async ({ site, page }) => {
  const field = page.locator("#solution");
  await site.open("preset=quadrants-6&n=16&cut=0,0,1,1&compare=mesh&layout=wiper&at=0", "paused");
  const [[left, bottom], [right, top]] = [await placeOf(field, "A"), await placeOf(field, "B")];
  const at = (x, y) => [left + x * (right - left), bottom + y * (top - bottom)];
  await page.mouse.move(...at(0.9, 0.3));
  await expect(page.locator("#tooltip")).toContainText(/uniform mesh.*ρ3u-0\.75/);
  await drag(page, at(1, 1), at(0.8, 0.3));
  await expect.poll(() => site.key("cut")).toMatch(/^0,0,0\.[78]\d*,0\.3/);
  await drag(page, at(0.5, 0.8), at(0.2, 0.8));
  await expect.poll(() => Number(site.key("wipe"))).toBeCloseTo(0.2, 1);
  await page.mouse.wheel(0, -200);
  await expect.poll(() => site.key("zoom") && site.key("yzoom")).toMatch(/^0\.\d+,0\.\d+$/);
});

test("the editor turns a problem into two dimensions and back", async ({ site, page }) => {
  await site.open("preset=noh-cylinder&panel=edit&at=0", "paused");
  await page.getByRole("button", { name: "In the plane" }).click();
  await expect.poll(() => site.key("domain")).toBe("0,1,0,1");
  await page.getByRole("button", { name: "On a line" }).click();
  await expect.poll(() => site.key("preset")).toBe("noh-cylinder");

  await site.open("preset=noh-2d&n=16&panel=edit&at=0", "paused");
  await page.getByLabel("p(x, y)").fill("1-2y");
  await expect(page.getByLabel("p(x, y)")).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("p(x, y)").fill("if(r<0.3,2,0.1)");
  await expect.poll(() => site.key("init.p")).toBe("if(r<0.3,2,0.1)");
  await page.getByRole("button", { name: "Two states" }).click();
  await expect.poll(() => site.key("init.p")).toBe(null);
  await page.getByRole("button", { name: "Formulas" }).click();
  await expect.poll(() => site.key("init.p")).toBe("if(r<0.3,2,0.1)");
  await page.getByRole("button", { name: "On a line" }).click();
  await expect.poll(() => site.key("geometry")).toBe("cylindrical");

  await site.open("preset=explosion&n=300", "refused");
  await expect(site.status).toContainText("256 × 256");
});

test("kept runs, files and the lab work in the plane", async ({ site, page }) => {
  await site.finish("preset=vortex&t=0.05&n=16");
  await page.getByRole("button", { name: "Keep this run" }).click();
  await page.getByRole("slider", { name: "Cells" }).fill("1");
  await expect(page.locator("#readout tbody tr")).toHaveCount(2);
  await site.reaches("finished");
  await page.getByRole("button", { name: "Share" }).click();
  expect((await site.download("solution as VTK")).toString()).toContain("DIMENSIONS 25 25 1");
  const colours = new Set(new Uint32Array(PNG.sync.read(await site.download("solution as PNG")).data.buffer));
  expect(colours.size).toBeGreaterThan(500);
  await page.keyboard.press("Escape");
  await page.getByText("Convergence", { exact: true }).click();
  const error = shownError(native("preset=vortex&t=0.05&n=32"));
  await expect(page.getByRole("table", { name: "With the limiter" }).getByRole("row", { name: /^32/ })).toContainText(
    error,
  );
});

test("on a phone, the bubble's speeds stand beside the experiment's, and axe finds nothing", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await site.finish("preset=shock-bubble&n=32&mesh=uniform&panel=edit");
  const { ours } = native("preset=shock-bubble&n=32&mesh=uniform").speeds[0];
  const [shown, measured] = await page.locator("#speeds tbody td").allTextContents();
  expect([shown, measured]).toEqual([ours.toFixed(0), "410"]);
  await page.evaluate(axe.source);
  expect((await page.evaluate("axe.run({ preload: false })")).violations.map(({ id }) => id)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
