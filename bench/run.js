// `npm run bench [-- PART…]`, for all of the PARTS below or for some.
import { createServer } from "node:http";
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { launchOptions } from "../scripts/chromium.js";
import { fail, onPath, output, root } from "../scripts/shell.js";
import { accuracy } from "./accuracy.js";
import { bedCost } from "./beds.js";
import { native, wasm } from "./contestants.js";
import { typedFlux } from "./formulas.js";
import { planeLoading, planePlayback, playback, responsiveness } from "./page.js";
import { planeAccuracy } from "./plane_accuracy.js";
import { planeScaling, planeThreads } from "./plane_speed.js";
import { lineRace, planeRace } from "./race.js";
import { costPerCell, scaling } from "./solvers.js";

const SOLVER_PARTS = {
  scaling,
  peers: costPerCell,
  race: lineRace,
  formulas: typedFlux,
  beds: bedCost,
  "plane-scaling": planeScaling,
  "plane-race": planeRace,
};
/** These need no browser, and are not held to one core. */
const NATIVE_PARTS = { accuracy, "plane-accuracy": planeAccuracy, "plane-threads": planeThreads };
const PARTS = [
  ...Object.keys(NATIVE_PARTS),
  ...Object.keys(SOLVER_PARTS),
  "playback",
  "load",
  "plane-playback",
  "plane-load",
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (wanted.some((part) => !PARTS.includes(part))) fail(`The parts are: ${PARTS.join(", ")}.`);

const [site, library] = [sirv(join(root, "dist")), sirv(join(root, "lib"))];
const server = createServer((request, response) => {
  const inLibrary = request.url?.startsWith("/lib/");
  if (inLibrary) request.url = request.url?.slice("/lib".length);
  (inLibrary ? library : site)(request, response);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
const address = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
const launch = () => chromium.launch(launchOptions());
/** @type {(dimensions: number) => string[]} */
const presets = (dimensions) =>
  output(join(root, "target", "release", "shockmesh"), ["presets", `--dimensions=${dimensions}`])?.match(/^\S+/gm) ??
  [];
const nativeSolver = native();
for (const [name, part] of Object.entries(NATIVE_PARTS)) if (wanted.includes(name)) await part(nativeSolver);

if (["playback", "load", "plane-load"].some((part) => wanted.includes(part))) {
  const browser = await launch();
  if (wanted.includes("playback")) await playback(browser, address, presets(1));
  if (wanted.includes("load")) await responsiveness(browser, address);
  if (wanted.includes("plane-load")) await planeLoading(browser, address);
  await browser.close();
}

// Every solver inherits this one core.
const pinned = onPath("taskset") && output("taskset", ["-apc", "0", String(process.pid)]);
const browser = await launch();
console.log(`\n${cpus()[0]?.model}, Chromium ${browser.version()}, ${pinned ? "one core" : "not pinned to a core"}`);
if (wanted.includes("plane-playback")) await planePlayback(browser, address, presets(2));
const page = await browser.newPage();
await page.goto(`${address}#at=0`);
const ours = { wasm: wasm(page), native: nativeSolver };
// The first runs of a wasm module are in the browser's quick, unoptimised tier.
await ours.wasm("sod", 400);
for (const [name, part] of Object.entries(SOLVER_PARTS)) if (wanted.includes(name)) await part(ours);
await browser.close();
server.close();
