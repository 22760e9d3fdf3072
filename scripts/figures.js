// `npm run figures [-- FOLDER]`: our version of each of the paper's figures, and of its table.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail, output, root, run } from "./shell.js";

/** Each figure's name, its link under `scheme=paper`, and what is drawn if not the solution. */
const FIGURES = [
  ["1-gcl-a-minus-2", "preset=gcl&a=-2&bp=off"],
  ["1-gcl-a-5", "preset=gcl&bp=off"],
  ["2-burgers-trajectories", "preset=burgers-shock", "trajectories"],
  ["2-burgers-limiter-off", "preset=burgers-shock&compare=mesh&bp=off"],
  ["2-burgers-limiter-on", "preset=burgers-shock&compare=mesh"],
  ["3-euler-trajectories", "preset=pressure-ratio", "trajectories"],
  ["3-euler-density", "preset=pressure-ratio&compare=mesh"],
  ["3-euler-velocity", "preset=pressure-ratio&compare=mesh&field=u"],
  ["3-euler-pressure", "preset=pressure-ratio&compare=mesh&field=p"],
  ["4-gas-liquid-v1-trajectories", "preset=gas-liquid", "trajectories"],
  ["4-gas-liquid-v1-density", "preset=gas-liquid&compare=mesh"],
  ["5-gas-liquid-v2-trajectories", "preset=gas-liquid&monitor=v2", "trajectories"],
  ["5-gas-liquid-v2-density", "preset=gas-liquid&monitor=v2&compare=mesh"],
  ["6-gas-water-trajectories", "preset=gas-water", "trajectories"],
  ["6-gas-water-density", "preset=gas-water&compare=mesh"],
];

const folder = resolve(process.argv[2] ?? join(root, "figures"));
const shockmesh = join(root, "target", "release", "shockmesh");
run("cargo", ["build", "--locked", "--release"]);
mkdirSync(folder, { recursive: true });

for (const [name, link, figure = "solution"] of FIGURES) {
  run(shockmesh, ["plot", `scheme=paper&${link}`, "--figure", figure, "-o", join(folder, `figure-${name}.svg`)]);
}

/** @type {(...args: string[]) => string} */
const printed = (...args) => output(shockmesh, args) ?? fail(`shockmesh ${args.join(" ")} failed.`);
const table = printed("converge", "preset=burgers-smooth&scheme=paper&clamp=off", "--cells", "40,80,160");
writeFileSync(join(folder, "table-1.txt"), `${table}\n`);

// The paper's first figure plots these errors against N. Ours are too small for an axis.
const errors = [-2, 5].flatMap((speed) =>
  [20, 40, 80, 160, 320].map((cells) => {
    /** @type {number[]} */
    const values = JSON.parse(printed("run", `preset=gcl&scheme=paper&bp=off&a=${speed}&n=${cells}`, "--json")).fields
      .u;
    return `${speed},${cells},${Math.max(...values.map((u) => Math.abs(u - 1)))}\n`;
  }),
);
writeFileSync(join(folder, "figure-1-gcl-errors.csv"), `a,n,max_error\n${errors.join("")}`);
console.log(`The figures and the table are in ${folder}`);
