/** Turns an identifier into a title: `dueOn`, `due_on` and `DUE_ON` all give "Due on". Acronyms stay. */
export function readable(id: string): string {
  const shouted = id.includes('_') && id === id.toUpperCase();
  // A name with a space in it was already written for people.
  const text = /\s/.test(id) ? id : words(shouted ? id.toLowerCase() : id);
  return text.replace(/^./u, (first) => first.toUpperCase()) || id;
}

function words(id: string): string {
  return id
    .split(/[._-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u)
    .filter(Boolean)
    .map((word) => (/^id$/i.test(word) ? 'ID' : /\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()))
    .join(' ');
}
