// Lays out the extension in the given folder, as it is to be packaged.

import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";

const source = import.meta.dirname;
const folder = path.resolve(process.argv[2]);
const common = { absWorkingDir: source, bundle: true, minify: true, logLevel: "warning" };

const { metafile } = await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  outdir: path.join(folder, "dist"),
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
await build({
  ...common,
  entryPoints: ["webview/main.ts", "webview/style.css"],
  outdir: path.join(folder, "dist/webview"),
  target: "chrome122",
});

for (const name of ["package.json", "README.md", "languages", "../../LICENSE"]) {
  await cp(path.join(source, name), path.join(folder, path.basename(name)), { recursive: true });
}
await writeFile(path.join(folder, "ThirdPartyNotices.txt"), await licences(Object.keys(metafile.inputs)));
// The folder holds only what ships, but vsce warns unless it is told so.
await writeFile(path.join(folder, ".vscodeignore"), "");

/** The licences of the packages whose code is in the bundle. */
async function licences(inputs) {
  const packages = new Set(inputs.flatMap((input) => input.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...packages].sort().map(async (relative) => {
    const home = path.join(source, relative);
    const licence = (await readdir(home)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${relative} is bundled, but has no licence file`);
    return `${relative.split("node_modules/").at(-1)}\n\n${await readFile(path.join(home, licence), "utf8")}`;
  });
  return (await Promise.all(notices)).join(`\n${"-".repeat(80)}\n\n`);
}
