import type { Key, Setting } from "#bindings";
import { choiceNote, pick } from "../../platform/state/choices.ts";
import { experimentSetting, labelOf, resolved, setting } from "../../platform/state/link.ts";
import { refusal } from "../../platform/state/run.ts";
import { Notice } from "../../ui/Notice.tsx";
import { BoundariesInput } from "./BoundariesInput.tsx";
import { ColumnSelect } from "./ColumnSelect.tsx";
import { Fault } from "./Fault.tsx";
import { FileInput } from "./FileInput.tsx";
import { Select } from "./Select.tsx";
import { SliderInput } from "./SliderInput.tsx";
import { StencilInput } from "./StencilInput.tsx";
import { Stepper } from "./Stepper.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";
import { type OwnText, WordOrText } from "./WordOrText.tsx";

/** The heading of their group already names these, so their menus can take the whole row. */
const LEADING: Key[] = ["problem", "smoother", "cycle", "coarse"];

const AXES: OwnText = {
  label: "Grid by grid",
  example: "x,x,full",
  name: "coarsen-list",
  description: "Axes to halve on each grid",
};
const LEVEL: OwnText = {
  label: "A formula",
  example: "0.36+0.1*cos(5*atan2(y-0.5,x-0.5))-sqrt((x-0.5)^2+(y-0.5)^2)",
  name: "domain-formula",
  description: "A formula that is positive inside",
};

/** The example of a formula, stretched to the box's lengths. */
function levelInBox(): OwnText {
  const stretched = (axis: string) => {
    const length = experimentSetting(axis === "x" ? "lx" : "ly");
    return length === "1" ? axis : `${axis}/${length}`;
  };
  return { ...LEVEL, example: LEVEL.example.replace(/\b[xy]\b/g, stretched) };
}

/** One row of the controls: a label, the input that suits the setting's kind, and its fault if it has one. */
export function Control({ option, underHeading }: { option: Setting; underHeading?: boolean }) {
  const { key, kind } = option;
  const leading = underHeading && LEADING.includes(key);
  const fault = refusal.value?.key === key ? refusal.value : undefined;
  const attributes = {
    id: `control-${key}`,
    name: key,
    "aria-invalid": Boolean(fault),
    "aria-describedby": fault && `fault-${key}`,
  };
  return (
    <div class={`control ${kind.type} ${leading ? "leading" : ""}`}>
      <label for={attributes.id} title={option.help} class={leading ? "visually-hidden" : undefined}>
        {labelOf(option)}
      </label>
      <Input option={option} value={setting(key)} attributes={attributes} />
      {fault && <Fault id={`fault-${key}`} fault={fault} text={setting(key)} />}
      {choiceNote.value?.key === key && !fault && (
        <div class="wide">
          <Notice>{choiceNote.value.message}</Notice>
        </div>
      )}
    </div>
  );
}

function Input(props: InputProps) {
  const { option, value, attributes } = props;
  const { kind } = option;
  switch (kind.type) {
    case "choice":
      return <Select {...props} />;
    case "flag":
      return (
        <input
          type="checkbox"
          {...attributes}
          checked={value === "1"}
          onChange={({ currentTarget }) => {
            if (!pick(option.key, currentTarget.checked ? "1" : "0")) currentTarget.checked = value === "1";
          }}
        />
      );
    case "integer":
      return option.key === "rhs-column" ? <ColumnSelect {...props} /> : <Stepper {...props} />;
    case "sweeps":
      return <Stepper {...props} />;
    case "number":
      return kind.slider ? <SliderInput {...props} slider={kind.slider} /> : <TextInput {...props} />;
    case "boundaries":
      return <BoundariesInput {...props} />;
    case "coarsening":
      return <WordOrText {...props} own={AXES} offered={!resolved.value.idle.includes("coarsen=x")} />;
    case "formula":
      return option.key === "domain" ? (
        <WordOrText {...props} own={levelInBox()} />
      ) : (
        <TextInput {...props} />
      );
    case "file":
      return <FileInput {...props} />;
    case "stencil":
      return <StencilInput {...props} />;
    default:
      return <TextInput {...props} />;
  }
}
