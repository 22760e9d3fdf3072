// What a bed costs for each cell and step.
import { runExample } from "./contestants.js";
import { printTable } from "./statistics.js";

const BED = "bed=0.1sin(9x)";
const DIMENSIONS = [
  { name: "line", keys: "n=1600", place: "x" },
  { name: "plane", keys: "domain=-1,1,-1,1&n=64", place: "r" },
];
const MESHES = ["moving", "uniform"];

/**
 * Each flow's depth on flat ground, and the key that takes the same formula over the bed.
 * @type {(place: string) => string[][]}
 */
const flows = (place) => [
  ["waves everywhere", `2%2Bcos(7${place})/2`, "init.eta"],
  ["a dam between still waters", `if(${place}<0.5,2,1)`, "init.eta"],
  ["the same depths, which the bed stirs", `if(${place}<0.5,2,1)`, "init.h"],
];

export function bedCost() {
  for (const { name, keys, place } of DIMENSIONS) {
    const rows = flows(place).map(([flow = "", formula, key]) => {
      const ratios = MESHES.map((mesh) => {
        const link = `eq=shallow-water&bc=wall&t=1&${keys}&mesh=${mesh}`;
        const links = [`${link}&init.h=${formula}`, `${link}&${key}=${formula}&${BED}`];
        const [flat = 0, overBed = 0] = runExample("step_cost", links);
        return overBed / flat;
      });
      return [flow, ...ratios];
    });
    printTable(`The cost of \`${BED}\` over that of flat ground, native: ${name}`, [["", ...MESHES], ...rows]);
  }
}
