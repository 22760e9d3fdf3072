// The installs that build from source. Those from git take what is committed.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { checkInstall, PATH_WITHOUT_RUST } from "../installed.js";
import { native, root, scratch } from "../support.js";

const repository = pathToFileURL(root).href;

test("npm pack in the checkout", async () => {
  const folder = scratch();
  execFileSync("npm", ["pack", "--pack-destination", folder], { cwd: root, stdio: "pipe" });
  await checkInstall(join(folder, readdirSync(folder)[0]), PATH_WITHOUT_RUST);
});

test("npm install from a git URL", () => checkInstall(`git+${repository}`));

test("cargo install from a git URL", () => {
  const folder = scratch();
  execFileSync("cargo", ["install", "--locked", "--git", repository, "--root", folder, "shockmesh"], {
    cwd: folder,
    stdio: "pipe",
  });
  const printed = execFileSync(join(folder, "bin/shockmesh"), ["run", "preset=sod", "--json"]);
  assert.deepEqual(JSON.parse(printed).fields, native("preset=sod").fields);
});
