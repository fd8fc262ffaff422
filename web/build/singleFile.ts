import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** Moves the script and the style sheet into index.html, under a policy that allows nothing else. */
export function singleFile(): Plugin {
  return {
    name: "single-file",
    enforce: "post",
    // After Vite has filled in its placeholders for dynamic imports.
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") return this.error("the bundle has no index.html");
        let script = "";
        let style = "";
        for (const [name, file] of Object.entries(bundle)) {
          if (file === page) continue;
          if (file.type === "chunk" && file.isEntry) script = escapeScript(file.code);
          else if (file.type === "asset" && name.endsWith(".css")) style += file.source;
          else this.error(`${name} would be a second file: import it inline`);
          delete bundle[name];
        }
        // Replacements are functions, because `$&` and its kin are special in a replacement string.
        page.source = String(page.source)
          .replace(/\s*<script type="module"[^>]*><\/script>|\s*<link rel="stylesheet"[^>]*>/g, "")
          .replace(/<meta charset[^>]*>/i, (charset) => `${charset}\n${policy(script, style)}`)
          .replace("</head>", () => `<style>${style}</style>\n</head>`)
          .replace(/<\/body>(?![\s\S]*<\/body>)/, () => `<script type="module">${script}</script>\n</body>`);
      },
    },
  };
}

/** Hides from the HTML parser the two sequences that change its state inside a script. */
function escapeScript(code: string): string {
  return code.replace(/<(\/script|!--)/gi, "\\x3C$1");
}

function policy(script: string, style: string): string {
  const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const directives = [
    "default-src 'none'",
    `script-src ${hash(script)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    "img-src data: blob:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join("; ")}">`;
}
