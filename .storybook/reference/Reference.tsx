import { useDeferredValue, useState } from 'react';
import api from 'virtual:colonnade-api';
import type { ApiItem, ApiMember } from './ApiItem.ts';
import './reference.css';

const KINDS: ApiItem['kind'][] = ['component', 'hook', 'function', 'class', 'constant', 'type'];
const rank = ({ kind, entries }: ApiItem) => (entries.length > 0 ? KINDS.indexOf(kind) : KINDS.length);
const items = api.toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
const names = new Set(items.map(({ name }) => name));
const allEntries = [...new Set(api.flatMap(({ entries }) => entries))].toSorted();

/** The items that have every word. One that has them only in some members keeps just those. */
function search(among: ApiItem[], text: string): ApiItem[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (...parts: string[]) => words.every((word) => parts.join(' ').toLowerCase().includes(word));
  const isNamed = ({ name }: { name: string }) => name.toLowerCase() === words.join(' ');
  return among
    .flatMap((item) => {
      if (hasWords(item.name)) return item;
      const sections = item.sections
        .map(({ title, members }) => ({
          title,
          members: members
            .filter(({ name, doc }) => hasWords(item.name, name, doc))
            .toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a))),
        }))
        .filter(({ members }) => members.length > 0);
      return sections.length > 0 || hasWords(item.name, item.doc) ? { ...item, sections } : [];
    })
    .toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
}

/** So many results are shown open. More would take long to draw, and to scroll past. */
const OPEN_RESULTS = 8;

interface ReferenceProps {
  title: string;
  /** The exports on this page. Without it, the page has all of them. */
  only?: readonly string[];
}

export function Reference({ title, only }: ReferenceProps) {
  const [text, setText] = useState('');
  const [entry, setEntry] = useState('');
  const sought = useDeferredValue(text.trim());
  const onPage = only
    ? only.flatMap((name) => items.filter((item) => item.name === name))
    : items.filter(({ entries }) => !entry || entries.includes(entry));
  const found = search(onPage, sought);

  return (
    <main className="tool reference">
      <h1>{title}</h1>
      <p>Generated from the doc comments that your editor shows. Press an underlined type to see it.</p>
      <search className="tool-fields">
        <label>
          Search names and descriptions
          <input type="search" value={text} onChange={(event) => setText(event.target.value)} />
        </label>
        {!only && (
          <label>
            Entry
            <select value={entry} onChange={(event) => setEntry(event.target.value)}>
              <option value="">All</option>
              {allEntries.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
      </search>
      <output>{found.length === 0 && `Nothing on this page matches “${sought}”.`}</output>
      {found.map((item, at) => (
        <Item
          key={`${item.file} ${item.name} ${sought}`}
          item={item}
          startsOpen={Boolean(only) || (sought !== '' && at < OPEN_RESULTS)}
        />
      ))}
    </main>
  );
}

function Item({ item, startsOpen }: { item: ApiItem; startsOpen: boolean }) {
  const [isOpen, setIsOpen] = useState(startsOpen);
  const { name, kind, entries, doc, signature, sections } = item;
  return (
    <details open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <code>{name}</code>
        <small>
          {kind} · {entries.join(', ') || 'not exported'}
        </small>
      </summary>
      {isOpen && (
        <>
          <Doc text={doc} />
          <Code text={signature} self={name} />
          {sections.map(({ title, members }) => (
            <div key={title}>
              <h2>{title}</h2>
              <dl>
                {members.map((member) => (
                  <Member key={member.name} {...member} isInput={title === 'Props' || title === 'Options'} />
                ))}
              </dl>
            </div>
          ))}
        </>
      )}
    </details>
  );
}

function Member({ name, type, optional, doc, isInput }: ApiMember & { isInput: boolean }) {
  return (
    <div>
      <dt>
        <code>{optional && !isInput ? `${name}?` : name}</code>
        {isInput && !optional && <small>required</small>}
      </dt>
      <dd>
        <Doc text={doc} />
        <Code text={type} />
      </dd>
    </div>
  );
}

/** A type, in which each name of ours opens its own reference below. */
function Code({ text, self }: { text: string; self?: string }) {
  const [opened, setOpened] = useState<string>();
  return (
    <>
      <pre>
        {text.split(/(\b[A-Z]\w+)/).map((part, at) =>
          at % 2 === 1 && names.has(part) && part !== self ? (
            <button
              key={at}
              aria-expanded={part === opened}
              onClick={() => setOpened(part === opened ? undefined : part)}
            >
              {part}
            </button>
          ) : (
            part
          ),
        )}
      </pre>
      {items
        .filter(({ name }) => name === opened)
        .map((item) => (
          <Item key={`${item.file} ${item.name}`} item={item} startsOpen />
        ))}
    </>
  );
}

/** The Markdown of doc comments: paragraphs, lists and code. */
function Doc({ text }: { text: string }) {
  return text.split(/```\w*\n([^]*?)```/).map((part, at) =>
    at % 2 === 1 ? (
      <pre key={at}>{part}</pre>
    ) : (
      part
        .split(/\n\s*\n|\n(?=- )/)
        .filter((paragraph) => paragraph.trim())
        .map((paragraph, line) => (
          <p key={`${at} ${line}`}>
            {paragraph
              .replace(/^- /, '• ')
              .split('`')
              .map((span, place) => (place % 2 === 1 ? <code key={place}>{span}</code> : span))}
          </p>
        ))
    ),
  );
}
