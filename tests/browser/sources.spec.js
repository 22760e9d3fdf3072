// Beds and gravity: the module that knows them, their pictures, and their fields in the editor.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { native, root } from "../support.js";
import { expect, shownError, test } from "./fixtures.js";

const GROUND = [230, 211, 172];
const SHORELINE = [250, 250, 240];
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follows = (site, link) => expect(site.figure("L1 error")).toHaveText(shownError(native(link)));
const showsGround = (site) => expect.poll(() => site.pixels("solution", GROUND)).toBeGreaterThan(5000);

test("a bed on a line plays by any route, and only then is the full module fetched", async ({ site, page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("full_bg") && fetched.push(request.url()));
  await site.open("preset=sod&pin1=preset:lake&at=0", "paused");
  expect(fetched).toEqual([]);
  await page.locator("#problem").selectOption("lake");
  await showsGround(site);
  expect(fetched).toHaveLength(1);

  await site.finish("preset=bowl&n=30&t=1&pin1=preset:lake;n:20;t:1");
  await expect(page.locator("#readout")).toContainText(shownError(native("preset=bowl&n=30&t=1")));
  await site.open("at=0", "paused");
  await page.locator("#door-gallery").click();
  await press(page, "A lake with an island");
  await showsGround(site);
  await site.load("preset=lake", pathToFileURL(join(root, "dist/shockmesh-offline.html")).href);
  await showsGround(site);
});

test("a figure of the full module keeps the reference that was found before it", async ({ site, page }) => {
  await site.finish("preset=sod&bc=wall&t=0.4&n=20");
  await expect(page.locator("#solution")).not.toHaveAttribute("aria-label", /so far|unknown/);
  const error = await site.figure("L1 error").textContent();
  await page.locator("#lower-plot").selectOption("error");
  await expect(page.locator("#diagram")).toHaveAttribute("aria-label", /error over time.*mesh: [<\d]/);
  await expect(site.figure("L1 error")).toHaveText(error);
});

test("the editor adds a bed and friction, and Method takes the balance away", async ({ site, page }) => {
  await site.finish("eq=shallow-water&init.h=1&bc=wall&n=20&panel=edit");
  await press(page, "Surface");
  await page.getByLabel("Bed b(x)").fill("0.5*(x>0.5)");
  await page.getByLabel("Manning").fill("0.03");
  await showsGround(site);
  await expect(page.locator("#equation")).toContainText("=−ghbx−ku");
  await expect.poll(async () => Number(await site.figure("L1 error").textContent())).toBeLessThan(1e-12);

  await press(page, "Method");
  await page.getByLabel("Source term").selectOption("naive");
  await expect.poll(() => site.key("balance")).toBe("off");
  expect(native(page.url()).error).toBeGreaterThan(1e-3);
  await follows(site, page.url());

  await press(page, "Edit problem");
  await press(page, "In the plane");
  await expect(page.getByLabel("Bed b(x, y)")).toHaveValue("0.5*(x>0.5)");
  expect(["manning", "init.eta", "balance"].map((key) => site.key(key))).toEqual(["0.03", "1", null]);
  await page.getByLabel("Equation").selectOption("euler");
  await expect.poll(() => [site.key("eq"), site.key("bed"), site.key("manning")]).toEqual(["euler", null, null]);
});

test("gravity keeps its direction in the flow when the dimension changes", async ({ site, page }) => {
  await site.open("preset=atmosphere&panel=edit&at=0", "paused");
  await expect(page.locator("#equation")).toContainText("=−ρgu");
  await press(page, "In the plane");
  await expect(page.locator("#equation")).toContainText("=−ρgv");
  expect([site.key("init.rho"), site.key("bc")]).toEqual(["exp(-y)", "periodic,periodic,wall,wall"]);
  await page.getByLabel("Gravity").fill("2");
  await expect.poll(() => site.key("gravity")).toBe("2");
  await press(page, "On a line");
  await expect.poll(() => ["init.rho", "bc", "gravity"].map((key) => site.key(key))).toEqual(["exp(-x)", "wall", "2"]);
});

test("the surface and the bed can be drawn", async ({ site, page }) => {
  await site.open("preset=lake&n=30&at=0", "paused");
  for (const [field, across] of [
    ["η, surface", 0.7],
    ["b, bed", 0.15],
  ]) {
    await press(page, field);
    await site.reaches(site.key("touch") ? "running" : "paused");
    await page.mouse.move(...(await site.spot("solution", across, 0.45)));
    await page.mouse.down();
    await page.mouse.move(...(await site.spot("solution", across + 0.1, 0.3)), { steps: 4 });
    await page.mouse.up();
  }
  await expect.poll(() => site.key("touch")).toMatch(/^eta,.*,bed,/);
  const { bed, eta } = native(`${page.url()}&t=1e-6&mesh=uniform`).fields;
  expect(Math.max(...bed.slice(0, 8))).toBeGreaterThan(0.1);
  expect(Math.max(...eta.slice(18))).toBeGreaterThan(0.11);
});

test("the Land brush raises an island with a shore", async ({ site, page }) => {
  await site.finish("preset=pond&n=24&t=0.05&show=none");
  expect(await site.pixels("solution", SHORELINE)).toBe(0);
  await press(page, "Land");
  await page.mouse.click(...(await site.spot("solution", 0.5, 0.5)));
  await expect.poll(() => site.key("touch")).toMatch(/^land,/);
  await expect.poll(() => site.pixels("solution", SHORELINE)).toBeGreaterThan(20);
  expect(Math.max(...native(page.url()).fields.bed)).toBeGreaterThan(1);
});

test("the island's run-up stands beside the experiment's", async ({ site, page }) => {
  const link = "preset=island&n=48&mesh=uniform&t=6";
  await site.finish(link);
  const [shown, measured] = await page.locator("#speeds tbody td").allTextContents();
  expect(shown).toBe((100 * native(link).runup[0].ours).toFixed(2));
  expect(measured).toBe("3.20");
});

test("the playground loads once its door is pointed at, and the old plot takes no touch", async ({ site, page }) => {
  await site.open("at=0", "paused");
  const held = [];
  await page.route("**/full_bg*", (route) => held.push(route));
  await page.locator("#door-playground").hover();
  await expect.poll(() => held.length).toBe(1);
  await page.locator("#door-playground").click();
  await expect(page.locator("#solution")).toHaveCSS("pointer-events", "none");
  await expect(page.locator("#touch-hint")).toHaveText("");
  await held[0].continue();
  await expect(page.locator("#touch-hint")).toHaveText(/splash/);
});
