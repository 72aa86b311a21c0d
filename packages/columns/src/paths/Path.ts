// A path is checked by following it, never by listing every path of the row, so recursive rows cost nothing extra.

/** Exists in types only. */
declare const missing: unique symbol;
/** What a path gives when it leads nowhere. */
type Missing = typeof missing;

/** The type one step along a path. */
type Child<Parent, Name extends string> = Name extends keyof Parent
  ? Parent[Name]
  : Name extends `${infer Index extends number}`
    ? Index extends keyof Parent
      ? Parent[Index] | undefined
      : Missing
    : Missing;

/** The type at the end of a path. */
type Follow<Parent, Path extends string> = unknown extends Parent
  ? unknown
  : Parent extends object
    ? Path extends keyof Parent
      ? Parent[Path]
      : Path extends `${infer Head}.${infer Rest}`
        ? Follow<Child<Parent, Head>, Rest>
        : Child<Parent, Path>
    : Missing;

/** The type of the value at a path. A parent that may be absent adds `undefined`. */
export type ValueAt<Row, Path extends string> =
  Follow<Row, Path> extends infer Value ? (Value extends Missing ? undefined : Value) : never;

/** What could have been meant: the keys at the first step that fails. Editors offer these as completions. */
type NextSteps<Parent, Path extends string> = Parent extends object
  ? Path extends `${infer Head extends keyof Parent & string}.${infer Rest}`
    ? `${Head}.${NextSteps<Parent[Head], Rest>}`
    : keyof Parent & string
  : never;

/** `Path` itself when the row has it; otherwise the paths it might have meant, which makes the call an error. */
export type ExistingPath<Row, Path extends string> = [Follow<Row, Path>] extends [Missing]
  ? NextSteps<Row, Path>
  : Path;

/** `Path` itself when the row has it and `Fits` is true; otherwise a type that says what is wrong. */
export type CheckedPath<Row, Path extends string, Fits, Problem extends string> = [Follow<Row, Path>] extends [Missing]
  ? NextSteps<Row, Path>
  : unknown extends ValueAt<Row, Path>
    ? Path
    : Fits extends true
      ? Path
      : Problem | NextSteps<Row, `${NoInfer<Path>}.`> extends infer Hint
        ? Exclude<Hint, Path>
        : never;
