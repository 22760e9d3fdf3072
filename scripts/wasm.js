// Rust to wasm, with its bindings and types, in web/generated.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { WASM_TARGET, wasmToolchain } from "./setup.js";
import { root, run, runPackage } from "./shell.js";

export function buildWasm() {
  const { cargo, args, env } = wasmToolchain();
  // A folder of its own keeps two compilers from rebuilding each other's output.
  const target = join(root, "target", "wasm-build");
  const flags = [
    "-Ctarget-feature=+simd128",
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}=cargo`,
  ];
  run(
    cargo,
    [
      "build",
      "--locked",
      "-p",
      "shockmesh-wasm",
      "--profile",
      "wasm",
      "--target",
      WASM_TARGET,
      "--target-dir",
      target,
      ...args,
    ],
    {
      ...env,
      CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
    },
  );

  const [module, folder] = [join(target, WASM_TARGET, "wasm", "shockmesh_wasm.wasm"), join(root, "web", "generated")];
  const stampFile = join(folder, "stamp");
  const inputs = [module, join(root, "crates", "xtask", "src", "main.rs"), join(root, "scripts", "wasm.js")];
  const stamp = inputs.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  run("cargo", ["run", "--locked", "--profile", "xtask", "-p", "xtask", "--example", "xtask", "--", module, folder]);
  const bound = join(folder, "shockmesh_bg.wasm");
  const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
  runPackage(
    "binaryen/bin/wasm-opt",
    bound,
    "-O3",
    "--strip-debug",
    "--strip-producers",
    ...features.map((name) => `--enable-${name}`),
    "-o",
    bound,
  );
  writeFileSync(stampFile, stamp);
}
