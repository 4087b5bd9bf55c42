/** What the groups of flags are built from. */
import { Option } from 'commander';

export interface TypedFlags {
  /** The flags that the user typed rather than left to their defaults, as in "timeLimit". */
  readonly typed: ReadonlySet<string>;
}

/** A flag whose values add up. */
export class RepeatableOption extends Option {
  constructor(flags: string, help: string) {
    super(flags, `${help}; may be repeated`);
  }
}

export function listOption<Item>(flags: string, help: string, parse: (text: string) => Item[]): Option {
  return new RepeatableOption(flags, help).argParser((text, earlier: Item[] = []) => [
    ...earlier,
    ...parse(text),
  ]);
}

export function underHeading(heading: string, options: readonly Option[]): Option[] {
  return options.map((option) => option.helpGroup(`${heading}:`));
}

/** Lets at most one of the options be given. */
export function exclusive(...options: Option[]): Option[] {
  return options.map((option) =>
    option.conflicts(options.filter((other) => other !== option).map((other) => other.attributeName())),
  );
}

/** Those of the options that were typed, as in "--time-limit". */
export function typedAmong(options: readonly Option[], { typed }: TypedFlags): string[] {
  return options.filter((option) => typed.has(option.attributeName())).map((option) => `--${option.name()}`);
}
