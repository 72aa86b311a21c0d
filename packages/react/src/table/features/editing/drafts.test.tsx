import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { applyChanges, columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { editingReady, paste } from '../../../samples/editOnScreen';

const col = columnsFor();
const columns = [col.text('id'), col.text('name', { required: true }), col.number('size'), col.text('note')];
const FIELDS = ['name', 'size'];
const STEPS = 100;

const tick = () => new Promise((resolve) => setTimeout(resolve));
async function until(isDone) {
  await tick();
  if (!isDone()) await vi.waitUntil(isDone, { interval: 5, timeout: 10_000 });
}
const idle = () => until(() => !document.querySelector('table[aria-busy]'));
const named = (name, within = document) =>
  [...within.querySelectorAll('button')].find((it) => (it.ariaLabel ?? it.textContent) === name);
const press = (key, options) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...options }),
  );
const textOf = (cell) => cell.innerText.trim().replace('–', '');

function onScreen() {
  return [...document.querySelectorAll('tbody > tr')].map((row) => {
    const [id, name, size, note] = row.querySelectorAll('td:not([data-control])');
    return { id: textOf(id), name, size, note, status: row.dataset.status };
  });
}

/** What the user has asked for, as the text of each cell. It knows nothing of drafts. */
class Model {
  rows = new Map();
  undo = [];
  redo = [];
  /** The change set that is out. */
  out;

  isLocked = (id) => !!this.out && (this.out.deleted.includes(id) || this.out.added.some(({ row }) => row.id === id));
  canEdit = (id) => !this.isLocked(id) && !this.rows.get(id).isGone;

  change(edits) {
    const step = edits.filter(([id, field, value]) => this.rows.get(id)[field] !== value);
    if (step.length === 0) return;
    this.undo.push(this.apply(step));
    this.redo = [];
  }

  travel(from, to) {
    if (from.length > 0 && !from.at(-1).some(([id]) => this.isLocked(id))) to.push(this.apply(from.pop()));
  }

  apply(step) {
    const back = step.map(([id, field]) => [id, field, this.rows.get(id)[field]]);
    for (const [id, field, value] of step) this.rows.get(id)[field] = value;
    return back;
  }

  /** A row that has been stored or deleted for good has no past. */
  forgetLocked() {
    const kept = (steps) =>
      steps.map((step) => step.filter(([id]) => !this.isLocked(id))).filter(({ length }) => length);
    [this.undo, this.redo] = [kept(this.undo), kept(this.redo)];
  }
}

async function play(seed, autoSave, hasSource) {
  const dice = await fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: STEPS * 20 });
  const roll = (sides) => dice.pop() % sides;
  const pick = (items) => items[roll(items.length)];
  const model = new Model();
  const made = [];
  let [stored, serial, answer] = [[], 0];

  function make(isGone) {
    const row = { id: `r${++serial}`, name: `n${serial}`, size: serial, note: 'a' };
    model.rows.set(row.id, { name: row.name, size: String(row.size), isGone });
    if (isGone) made.push(row.id);
    return row;
  }
  function onSave(changes) {
    expect(model.out).toBeUndefined();
    model.out = changes;
    return new Promise((resolve, reject) => (answer = { resolve, reject }));
  }
  const table = () => {
    const data = hasSource
      ? { source: async (query) => queryRows(columns, stored, query), sourceKey: serial }
      : { rows: stored };
    return (
      <DataTable
        label="Trees"
        defaultQuery={{ limit: 5 }}
        deletable
        newRow={() => make(true)}
        {...{ columns, autoSave, onSave }}
        {...data}
      />
    );
  };
  stored = Array.from({ length: 12 }, () => make(false));
  const { rerender } = render(table());
  await editingReady();
  await idle();

  // Few values, so that cells often come back to one that they had.
  const textFor = (field) => pick(field === 'name' ? ['ash', 'elm', 'oak', 'yew', ''] : ['1', '2', '3', '', 'many']);
  const shownEdits = () => made.splice(0).map((id) => [id, 'isGone', false]);
  async function focus(id, field) {
    onScreen()
      .find((row) => row.id === id)
      [field].focus();
    await idle();
  }
  async function type(id, field, text, meanwhile) {
    await focus(id, field);
    press('F2');
    const box = document.querySelector('textarea');
    expect(!!box).toBe(model.canEdit(id));
    if (!box) return;
    box.setRangeText(text, 0, box.value.length);
    box.dispatchEvent(new Event('input', { bubbles: true }));
    await meanwhile?.();
    await idle();
    model.change([[id, field, text]]);
    press('Enter');
  }
  async function succeed() {
    if (!model.out) return;
    for (const { id, fields } of model.out.edited) {
      for (const [field, { from }] of Object.entries(fields))
        expect(from).toBe(stored.find((row) => row.id === id)[field]);
    }
    stored = applyChanges(columns, stored, model.out);
    model.forgetLocked();
    model.out = undefined;
    if (!hasSource) rerender(table());
    answer.resolve();
    await idle();
  }
  function fail() {
    if (model.out) answer.reject(new Error('Offline'));
    model.out = undefined;
  }
  function refetch() {
    stored = stored.map((row) => ({ ...row, note: `b${serial}` })).toSpliced(roll(4), 0, make(false));
    rerender(table());
  }
  const sort = () =>
    pick([...document.querySelectorAll('th:not([data-control])')])
      .querySelector('button')
      .click();

  const moves = {
    type: ({ id }, field) => type(id, field, textFor(field)),
    typeAcross: ({ id }, field) => type(id, field, textFor(field), pick([refetch, succeed, fail])),
    async paste({ id, status }) {
      await focus(id, 'name');
      const below = onScreen().slice(onScreen().findIndex((row) => row.id === id));
      const lines = below.slice(0, 1 + roll(3)).map(() => FIELDS.map(textFor));
      paste(lines.map((line) => `${line.join('\t')}\r\n`).join(''));
      const ids = [
        ...below.filter((row) => status !== 'added' || row.status === 'added').map((row) => row.id),
        ...made,
      ];
      const edits = lines.flatMap((line, at) => line.map((text, place) => [ids[at], FIELDS[place], text]));
      model.change([...edits.filter(([at]) => made.includes(at) || model.canEdit(at)), ...shownEdits()]);
      await until(() => !document.body.textContent.includes('Changing cells'));
    },
    async clear({ id }, field) {
      await focus(id, field);
      if (model.canEdit(id)) model.change([[id, field, '']]);
      press('Delete');
    },
    undo: () => (model.travel(model.undo, model.redo), named('Undo').click()),
    redo: () => (model.travel(model.redo, model.undo), named('Redo').click()),
    async rewind() {
      for (let left = 2 + roll(6); left > 0; left--) await (moves.undo(), idle());
    },
    async add() {
      named('Add row').click();
      model.change(shownEdits());
      await idle();
      press('Escape');
    },
    async remove({ id, status }) {
      await focus(id, 'name');
      if (!model.canEdit(id)) return;
      press('Delete', { ctrlKey: true });
      model.change([[id, 'isGone', true]]);
      if (!autoSave || status === 'added') return;
      const dialog = () => document.querySelector('[role=alertdialog]');
      await until(dialog);
      named('Delete', dialog()).click();
      await until(() => !dialog());
    },
    turn: () => named(pick(['Next page', 'Previous page']))?.click(),
    save: () => named('Save')?.click(),
    // Without this, something invalid would hold up nearly every collected save.
    mendAndSave: async () => (await mendPage(), moves.save()),
    sort,
    refetch,
    succeed,
    fail,
  };
  const isInvalid = (id, field) => model.rows.get(id)[field] === (field === 'name' ? '' : 'many');
  async function mendPage() {
    for (const { id } of onScreen()) {
      for (const field of FIELDS) if (isInvalid(id, field)) await type(id, field, '7');
    }
  }
  async function mendAll() {
    const canTurn = (name) => named(name)?.matches(':not(:disabled, [aria-disabled=true])');
    while (canTurn('Previous page')) await (named('Previous page').click(), idle());
    await mendPage();
    while (canTurn('Next page')) await (named('Next page').click(), idle().then(mendPage));
  }

  const names = [...Object.keys(moves), 'type', 'paste', 'add', 'remove', 'mendAndSave', 'succeed', 'succeed'];
  const log = [];
  for (let step = 0; step < STEPS; step++) {
    const [name, row] = [pick(names), pick(onScreen())];
    log.push(`${name} ${row.id}`);
    await moves[name](row, pick(FIELDS));
    await idle();
    const rows = onScreen();
    const seen = rows.map((it) => [
      it.id,
      { name: textOf(it.name), size: textOf(it.size), isGone: it.status === 'deleted' },
    ]);
    const after = log.slice(-8).join(', ');
    expect({ after, seen }).toEqual({ after, seen: rows.map(({ id }) => [id, model.rows.get(id)]) });
    for (const { id, note } of rows) expect(textOf(note)).toBe(stored.find((it) => it.id === id)?.note ?? 'a');
  }

  await succeed();
  await mendAll();
  await idle();
  while (model.out || named('Save')) {
    moves.save();
    await until(() => model.out);
    await succeed();
  }
  const kept = stored.map(({ id, name, size }) => [id, { name, size: String(size ?? ''), isGone: false }]);
  expect(kept).toHaveLength(new Map(kept).size);
  expect(new Map(kept)).toEqual(new Map([...model.rows].filter(([, { isGone }]) => !isGone)));
}

it.each([
  [1, false, false],
  [2, false, true],
  [3, true, false],
  [4, true, true],
])('loses nothing and puts nothing on the wrong record (seed %i, autoSave %s, source %s)', play, 90_000);
