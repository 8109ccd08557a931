import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { APP, ROOT, WORKER_FOLDER } from "../places.ts";
import type { Setting } from "../record.ts";

function hashFiles(folders: readonly string[]): string {
  const hash = createHash("sha256");
  for (const folder of folders.filter(existsSync)) {
    const names = readdirSync(folder).filter((name) => /\.(js|py)$/.test(name));
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest("hex").slice(0, 12);
}

/** A hash of the code that is measured, and of the code that measures it. */
export function hashCode(): string {
  return hashFiles([WORKER_FOLDER, join(APP, "adapters"), join(ROOT, "dist")]);
}

function describeCommit(root: string): string | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  const git = (...args: string[]): string => spawnSync("git", args, { cwd: root }).stdout?.toString().trim();
  const commit = git("rev-parse", "--short", "HEAD");
  if (!commit) return undefined;
  return git("--no-optional-locks", "status", "--porcelain", "packages", "apps")
    ? `${commit} with changes`
    : commit;
}

export function describeBuild(root: string): string {
  const commit = describeCommit(root);
  return commit ? `commit ${commit}` : `code ${hashFiles([join(root, "dist")])}`;
}

export function currentSetting(): Setting {
  const cores = `${availableParallelism()} of ${cpus().length} cores`;
  const hardware = `${cpus()[0]?.model.trim()}, ${cores}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${hardware}, ${type()} ${process.arch}, Node ${process.versions.node}`;
  return { machine, commit: describeCommit(ROOT) ?? "unknown", code: hashCode() };
}
