import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { root, serveSite } from "../support.js";

test("the server is on loopback, and has the site's files and no others", async (t) => {
  const { address, stop } = await serveSite();
  t.after(stop);
  const { hostname, port } = new URL(address);
  const status = (path) =>
    new Promise((resolve) => get({ hostname, port, path }, (answer) => resolve(answer.resume().statusCode)));
  assert.equal(hostname, "127.0.0.1");
  assert.equal(await status("/"), 200);
  for (const path of ["/../package.json", "/%2e%2e/package.json", "/..%2flib/serve.js", "/%", "/assets/"]) {
    assert.equal(await status(path), 404, path);
  }

  const serve = (...args) => spawnSync(process.execPath, [join(root, "lib/serve.js"), ...args], { encoding: "utf8" });
  for (const [args, message] of [
    [["--port", port], /EADDRINUSE/],
    [["--port", "http"], /needs a number/],
    [["run"], /Rust program/],
  ]) {
    const { status, stderr } = serve(...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
