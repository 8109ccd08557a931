// Installs and builds the workspace with nothing but Node and npm. All output goes to standard error, so
// that `npm start -s` can stand in a pipe.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commandFor, manifestIn, root } from "./tools.mjs";

const stamps = join(root, ".turbo", "stamps");
const GENERATED = new Set(["node_modules", "dist", ".turbo", "test", "binary.ts"]);

/** Runs a tool in the repository's root, and exits with its code if it fails. */
export function run(tool, args, stdout = 2) {
  const { status, error } = spawnSync(...commandFor(tool, args), {
    cwd: root,
    stdio: ["ignore", stdout, 2],
    env: {
      ...process.env,
      PATH: `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
    },
  });
  if (error) console.error(`Could not run ${tool}: ${error.message}`);
  if (status === 0) return;
  console.error(`${tool} failed.`);
  // The build tools need `require` of ES modules, which what they build does not.
  if (!process.features.require_module)
    console.error(`Building needs Node 20.19, or 22.12 and later. This is ${process.versions.node}.`);
  process.exit(status ?? 1);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Both ends of a pipe start at once, and only one of them may build. */
async function exclusively(work) {
  const lock = join(stamps, "lock");
  mkdirSync(stamps, { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      await sleep(200);
      const holder = readIfPresent(lock);
      if (holder && !isRunning(Number(holder))) rmSync(lock, { force: true });
    }
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function readIfPresent(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function fingerprint(paths, hash = createHash("sha256")) {
  for (const path of paths) {
    const stats = statSync(join(root, path));
    if (stats.isDirectory()) {
      const names = readdirSync(join(root, path)).filter((name) => !GENERATED.has(name));
      fingerprint(
        names.map((name) => join(path, name)),
        hash,
      );
    } else hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash;
}

function whenChanged(name, inputs, output, work) {
  const stamp = join(stamps, name.replace(/\W/g, "-"));
  const state = fingerprint(inputs).digest("hex");
  if (existsSync(resolve(root, output)) && readIfPresent(stamp) === state) return;
  work();
  writeFileSync(stamp, state);
}

/** Installs, then runs the turbo tasks, unless nothing has changed since and `output` is still there. */
export async function prepare(tasks, output) {
  await exclusively(() => {
    whenChanged("install", ["pnpm-lock.yaml"], "node_modules/.modules.yaml", () => {
      const { packageManager } = manifestIn(root);
      const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"];
      run("npx", ["--yes", packageManager, "install", ...flags]);
    });
    const sources = ["src", "packages", "apps", "package.json", "pnpm-lock.yaml", "tsdown.config.mjs"];
    whenChanged(tasks.join(), sources, output, () => {
      run("turbo", ["run", ...tasks, "--output-logs=errors-only"]);
    });
  });
}
