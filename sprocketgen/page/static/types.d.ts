// The JSON that the server sends, as `replies.py` and `description.py` have it, and the page's own records.

type Fields = Record<string, string>;
type Words = Record<string, string>;
type Handles = Record<string, [number, number]>;

interface Choice {
  value: string;
  label: string;
  picture?: string;
  changes?: Fields;
}

interface Control {
  kind: "text" | "number" | "count" | "length" | "search" | "switch" | "choice" | "pictures" | "button";
  key: string;
  label: string;
  help?: string;
  note?: string;
  mark?: string;
  unit?: string;
  placeholder?: string;
  is_required?: boolean;
  width?: number;
  list?: string;
  chooser?: Control;
  changes?: Fields;
  leads_to?: string;
  choices?: Choice[];
  value?: string;
}

interface Section {
  kind: "section";
  key: string;
  title: string;
  is_fold: boolean;
  is_open: boolean;
  items: (Control | Section)[];
}

interface PanelReply {
  sections: (Control | Section)[];
  fields: Fields;
  values: Fields;
  is_complete: boolean;
  refusal?: Refusal;
}

interface Listed {
  value: string;
  detail: string;
  group: string;
  search: string;
}

interface Action {
  label?: string;
  changes?: Fields;
  fields?: Fields;
  form?: string;
  values?: Fields;
  is_main?: boolean;
}

interface Table {
  title: string;
  heading: string[] | null;
  rows: string[][];
  actions?: Action[];
  marks?: (boolean | null)[];
  is_wide?: boolean;
  is_folded?: boolean;
}

interface Drawn {
  picture?: string;
  handles?: Handles[] | null;
}

interface Answer extends Drawn {
  title: string;
  tables?: Table[];
  command?: string;
  verdict?: { passed: boolean; text: string; is_doubtful?: boolean };
  image?: string;
  figures?: string[][];
  automatic?: Fields;
  advice?: string[];
  remedies?: (Action | null)[];
  warnings?: string[];
  notes?: string[];
  actions?: Action[];
  has_no_files?: boolean;
  purposes?: Record<string, string[]>;
  values?: Fields;
}

interface Missing {
  key: string;
  label: string;
}

interface Draft extends Drawn {
  missing: Missing[];
}

interface Refusal extends Drawn {
  text: string;
  field?: string | null;
  fixes?: Action[];
}

interface Refused {
  error: Refusal;
}

interface Start {
  form: string;
  title: string;
  about: string;
  fields: Fields;
  example: Fields;
  first_group: string;
  unfolded: string;
  picture?: string;
}

interface DescribedForm {
  tab: string;
  views: string[];
  purposes: Record<string, string[]>;
  usual_formats: string[];
}

interface Description {
  forms: Record<string, DescribedForm>;
  starts: Record<string, Start>;
  words: Words;
}

/** One entry of the browser's history: a form, and what it holds. */
interface Job {
  form: string;
  view: string;
  /** What its controls hold. A job from a link has none until the server has taken its values apart. */
  fields: Fields | null;
  /** What its fields last gave, which is what its link holds. */
  values: Fields;
  /** The name of the start that it was opened from. */
  start?: string;
  /** The fields of the other kind of drive, whose duty it has still to take over. */
  duty?: Fields;
  /** Whether it is a wheel that was opened from a drive, and so does not replace the user's own. */
  isBorrowed?: boolean;
}

/** What holds for every job. */
interface Settings {
  lang: string;
  units: string;
  /** The name and the text of the user's own chain file. */
  catalog: [string, string] | null;
  /** The formats that a parts list is made in. */
  formats: string[] | null;
}

/** The elements of one control, which are kept while it stays the same control. */
interface Widget {
  root: HTMLElement;
  /** Brings it up to date with its field, and with what is automatic. */
  update(control: Control): void;
}
