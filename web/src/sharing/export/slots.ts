import type { Slots } from "../../workbench/slots.ts";
import { DropTarget } from "./DropTarget.tsx";
import { Export } from "./Export.tsx";
import "./export.css";

export const slots: Slots = { order: 90, action: Export, banner: DropTarget };
