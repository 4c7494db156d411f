import { JupyterLab } from "@jupyterlab/application";
import { IServiceManager } from "@jupyterlab/services";
import { PluginRegistry } from "@lumino/coreutils";

// These ask the server for what only the full distribution has.
const unserved = /language-server|:announcements/;

const exportsOf = extension => extension.default.default ?? extension.default;

// Starts the application, and leaves it in window.lab once it is ready to be driven.
export async function start(plugins, renderers) {
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins(plugins.flatMap(exportsOf).filter(plugin => !unserved.test(plugin.id)));
  const lab = new JupyterLab({
    pluginRegistry,
    serviceManager: await pluginRegistry.resolveRequiredService(IServiceManager),
    mimeExtensions: renderers.flatMap(exportsOf),
  });
  await lab.start();
  await lab.restored;
  window.lab = lab;
}
