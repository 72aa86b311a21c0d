// A type that loses an optional member is still assignable, both ways, to what it was. So members are compared by name.

/** The paths of the members that `Was` has and `Now` lacks, through objects, lists, unions and functions. */
export type Lost<Was, Now, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? never
  : Same<Was, Now> extends true
    ? never
    : Was extends (...parameters: infer Given) => infer Result
      ? | { [At in Position]: Lost<Member<Given, At>, Member<ParametersOf<Now>, At>, [...Depth, 0]> }[Position]
        | Lost<Result, ResultOf<Now>, [...Depth, 0]>
        | LostMembers<Was, Now, Depth>
      : Was extends readonly (infer Item)[]
        ? Lost<Item, Member<Now, number>, [...Depth, 0]>
        : Was extends object
          ? LostMembers<Was, Now, Depth>
          : never;

/** Fails to compile, and names what was lost, unless nothing was. */
export type None<Paths extends never> = Paths;

type LostMembers<Was, Now, Depth extends unknown[], Key = keyof Was> = Key extends keyof Was & string
  ? Key extends KeyOf<Now>
    ? `${Key}.${Lost<Was[Key], Member<Now, Key>, [...Depth, 0]> & string}`
    : Key
  : never;

type Position = '0' | '1' | '2' | '3';
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type KeyOf<Union> = Union extends unknown ? keyof Union : never;
type Member<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;
type ParametersOf<Union> = Union extends (...parameters: infer Given) => unknown ? Given : never;
type ResultOf<Union> = Union extends (...parameters: never) => infer Result ? Result : never;
