import "../ui/styles/tokens.css";
import "../ui/styles/base.css";
import "../ui/ui.css";
import "../ui/popups.css";
import "../ui/table.css";
import "../ui/plots.css";
import "./shell.css";
import { render } from "preact";
import init from "#bindings";
import { openEmbedded } from "../platform/client/files.ts";
import { shareWithWorkers } from "../platform/client/host.ts";
import { compileWasm } from "../platform/wasm.ts";
import { keepFocus } from "../ui/focus.ts";
import { offerLab } from "./lab.ts";
import { missingFeature, Unsupported } from "./Unsupported.tsx";

const root = document.getElementById("app") as HTMLElement;

async function start(): Promise<void> {
  const missing = missingFeature();
  if (missing) return giveUp(`This browser lacks ${missing}, which the solver needs.`);
  const module = await compileWasm();
  shareWithWorkers(module);
  await init({ module_or_path: module });
  await openEmbedded();
  // Imported only now, because these modules read the link through WebAssembly as they load.
  const { App } = await import("./App.tsx");
  root.replaceChildren();
  render(<App />, root);
  keepFocus();
}

function giveUp(reason: string): void {
  document.body.dataset.state = "error";
  root.querySelector(".starting")?.remove();
  render(<Unsupported reason={reason} />, root);
}

const started = start().catch((error: unknown) => {
  console.error(error);
  giveUp(`It could not start: ${error instanceof Error ? error.message : error}`);
});
offerLab(started);
