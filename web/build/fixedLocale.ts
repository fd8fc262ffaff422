import type { Plugin } from "vite";

/** uPlot hands `navigator.language` to `Intl` as it loads, which throws if that is no language, such as "C". */
export function fixedLocale(): Plugin {
  return {
    name: "fixed-locale",
    transform(code, id) {
      if (!/uPlot[\w.]*\.js$/.test(id)) return null;
      if (!code.includes("nav.language")) this.error("uPlot has changed: see how it now finds its locale");
      return code.replaceAll("nav.language", '"en"');
    },
  };
}
