/** A prop, option, field or method. */
export interface ApiMember {
  name: string;
  type: string;
  optional: boolean;
  /** Its doc comment, as Markdown. */
  doc: string;
  /** Its file, from the repository's root. */
  file: string;
}

/** An export, or a type that an export's declaration names. */
export interface ApiItem {
  name: string;
  kind: 'component' | 'hook' | 'function' | 'class' | 'constant' | 'type';
  /** The entries that export it: none, for a type that is only named. */
  entries: string[];
  doc: string;
  file: string;
  signature: string;
  /** Its members with the inherited ones, under headings such as "Props" and "Returns". */
  sections: { title: string; members: ApiMember[] }[];
}
