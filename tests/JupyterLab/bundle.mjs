// Bundles the packages of package.json into app/, laid out as jupyterlab_server expects an application.
import { copyFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const manifestOf = folder => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const extensions = Object.keys(manifestOf(".").dependencies)
  .filter(name => name.endsWith("-extension"))
  .map(name => ({ name, folder: `node_modules/${name}`, manifest: manifestOf(`node_modules/${name}`) }));

async function copySettingsAndTheme({ name, folder, manifest: { jupyterlab } }) {
  if (jupyterlab.schemaDir) {
    cpSync(`${folder}/${jupyterlab.schemaDir}`, `app/schemas/${name}`, { recursive: true });
    copyFileSync(`${folder}/package.json`, `app/schemas/${name}/package.json.orig`);
  }
  if (jupyterlab.themePath)
    await build({ entryPoints: [`${folder}/${jupyterlab.themePath}`], outfile: `app/themes/${name}/index.css`, bundle: true });
}

function entryModule() {
  const lines = ['import { start } from "./start.js";', "const plugins = [], renderers = [];"];
  for (const [index, { name, manifest }] of extensions.entries()) {
    lines.push(`import * as extension${index} from "${name}";`);
    lines.push(`${manifest.jupyterlab.mimeExtension ? "renderers" : "plugins"}.push(extension${index});`);
    if (manifest.styleModule && !manifest.jupyterlab.themePath)
      lines.push(`import "${name}/${manifest.styleModule}";`);
  }
  return [...lines, 'addEventListener("load", () => start(plugins, renderers));'].join("\n");
}

// JupyterLab is written for webpack: "~" leads to a package, and an icon is text in a script but an address in a style sheet.
const webpackHabits = {
  name: "webpack-habits",
  setup(bundler) {
    const resolve = (path, { kind, resolveDir }) => bundler.resolve(path, { kind, resolveDir, pluginData: "again" });
    bundler.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) => bundler.resolve(path.slice(1), { kind, resolveDir }));
    bundler.onResolve({ filter: /\.svg$/ }, async request => {
      if (request.kind !== "url-token" || request.namespace === "icon" || request.pluginData) return undefined;
      return { path: (await resolve(request.path, request)).path, namespace: "icon" };
    });
    bundler.onLoad({ filter: /\.svg$/, namespace: "icon" }, ({ path }) => ({ contents: readFileSync(path), loader: "dataurl" }));
    bundler.onLoad({ filter: /\.raw\.css$/ }, ({ path }) => ({ contents: readFileSync(path), loader: "text" }));
  },
};

rmSync("app", { recursive: true, force: true });
await Promise.all(extensions.map(copySettingsAndTheme));
await build({
  stdin: { contents: entryModule(), resolveDir: "." },
  outfile: "app/static/lab.js",
  bundle: true,
  format: "iife",
  logLevel: "error",
  plugins: [webpackHabits],
  banner: { js: 'var process = { env: {}, argv: [], cwd: () => "/" }, __dirname = "/";' },
  define: { "global": "globalThis", "process.env.NODE_ENV": '"production"', "__webpack_public_path__": '""' },
  loader: {
    ".svg": "text",
    ...Object.fromEntries([".png", ".gif"].map(kind => [kind, "dataurl"])),
    ...Object.fromEntries([".woff", ".woff2", ".ttf", ".eot"].map(kind => [kind, "file"])),
  },
});
copyFileSync("index.html", "app/static/index.html");
