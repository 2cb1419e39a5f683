import { Checkbox, NativeSelect, TagsInput, Textarea, TextInput, type TextInputProps } from "@mantine/core";
import { t } from "@/i18n/language";
import { readDecimal, readInteger, writeDecimal } from "@/i18n/numbers";
import { type Choices, type ControlProps, type Field, type FieldOptions, optionsOf } from "./field";
import { DateInput, type Notation, TypedInput } from "./TypedInput";

/** Makes a kind of field from its control. */
export function kind<Value>(control: Field["control"], usual: FieldOptions = {}) {
  return <Name extends string>(name: Name, label: string, options: FieldOptions = {}): Field<Name, Value> => ({
    name,
    label,
    control,
    ...usual,
    ...options,
  });
}

export function asText({ value, onChange, ...rest }: ControlProps) {
  return {
    ...rest,
    value: typeof value === "string" ? value : "",
    onChange: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value || undefined),
  };
}

function line(type: TextInputProps["type"]) {
  return <Name extends string>(
    name: Name,
    label: string,
    { autoComplete = "off", ...options }: FieldOptions & { autoComplete?: string } = {},
  ) =>
    kind<string>((props) => <TextInput {...asText(props)} type={type} autoComplete={autoComplete} />)(
      name,
      label,
      options,
    );
}

export const text = line("text");
export const email = line("email");
export const secret = line("password");

export const notes = kind<string>((props) => <Textarea {...asText(props)} rows={3} resize="vertical" />, {
  wide: true,
});

export const source = kind<string>(
  (props) => (
    <Textarea
      {...asText(props)}
      rows={10}
      resize="vertical"
      spellCheck={false}
      styles={{ input: { fontFamily: "monospace" } }}
    />
  ),
  { wide: true },
);

const decimals: Notation<string> = {
  read: (typed) => readDecimal(typed),
  write: (value) => writeDecimal(value),
  advice: t("Write a number, such as 1,249.90", "1.249,90 gibi bir sayı yazın"),
};

export const integers: Notation<number> = {
  read: (typed) => readInteger(typed),
  write: String,
  advice: t("Write a whole number", "Bir tam sayı yazın"),
};

export function DecimalInput(props: ControlProps) {
  return <TypedInput {...props} notation={decimals} inputMode="decimal" />;
}

export const decimal = kind<string>((props) => <DecimalInput {...props} />);

/** A phone's number pad has no minus. */
export const signedDecimal = kind<string>((props) => <TypedInput {...props} notation={decimals} />);

export const integer = kind<number>((props) => <TypedInput {...props} notation={integers} />);

export const day = kind<string>((props) => <DateInput {...props} />);

export const flag = kind<boolean>(
  ({ value, onChange, ...rest }) => (
    <Checkbox {...rest} checked={value === true} onChange={(event) => onChange(event.currentTarget.checked)} />
  ),
  { wide: true },
);

export const tags = kind<string[]>(
  ({ value, ...rest }) => (
    <TagsInput
      {...rest}
      value={Array.isArray(value) ? (value as string[]) : []}
      placeholder={t("Type, then press Enter", "Yazıp Enter'a basın")}
    />
  ),
  { wide: true },
);

/** `blank` names what leaving it unchosen means. */
export function ChoiceInput({ choices, blank, ...props }: ControlProps & { choices: Choices<string>; blank?: string }) {
  const unchosen = { value: "", label: blank ?? (props.required ? t("Choose…", "Seçin…") : "—") };
  return (
    <NativeSelect
      {...asText(props)}
      data={[...(props.required && props.value ? [] : [unchosen]), ...optionsOf(choices)]}
    />
  );
}

export function choice<Name extends string, Code extends string>(
  name: Name,
  label: string,
  choices: Choices<Code>,
  { blank, ...options }: FieldOptions & { blank?: string } = {},
): Field<Name, NoInfer<Code>> {
  return kind<Code>((props) => <ChoiceInput {...props} choices={choices} blank={blank} />)(name, label, options);
}

/** Yes or no, where one of them must be chosen on purpose. */
export function either<Name extends string>(name: Name, label: string, yes: string, no: string): Field<Name, boolean> {
  return kind<boolean>(({ value, onChange, ...rest }) => (
    <ChoiceInput
      {...rest}
      choices={{ true: yes, false: no }}
      value={typeof value === "boolean" ? String(value) : undefined}
      onChange={(chosen) => onChange(chosen === "true")}
    />
  ))(name, label, { required: true, wide: true });
}

export const required = { required: true };
export const wide = { wide: true };
export const requiredWide = { required: true, wide: true };
