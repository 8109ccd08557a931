// The packages that can be installed, as their manifests describe them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { manifestIn, root } from "./tools.mjs";
import { run } from "./workspace.mjs";

const folders = [root, ...readdirSync(join(root, "packages")).map((name) => join(root, "packages", name))];

/** By name: each one's manifest, and its `folder`. */
export const PACKAGES = new Map(
  folders
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...manifestIn(folder), folder }))
    .filter((manifest) => !manifest.private)
    .map((manifest) => [manifest.name, manifest]),
);

/** These packages, and those of the workspace that they need. */
export function withDependencies(names) {
  const needed = new Set(names);
  for (const name of needed) {
    const { dependencies, peerDependencies, optionalDependencies } = PACKAGES.get(name);
    for (const other of Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies }))
      if (PACKAGES.has(other)) needed.add(other);
  }
  return [...needed];
}

/** Writes a built package's tarball, and gives its path. Unlike npm, pnpm turns `workspace:^` into a version. */
export function pack(name, out) {
  const { folder, version } = PACKAGES.get(name);
  const tarball = join(out, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  run("pnpm", ["--dir", folder, "pack", "--pack-destination", out], "ignore");
  return tarball;
}
