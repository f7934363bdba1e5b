const number = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
const row = (word, ...numbers) => Buffer.concat([Buffer.from(`${word}\0`), ...numbers.map(number)]);

/** The files of a StarDict dictionary by name, from pairs of word and article, and pairs of form and word. */
export function starDictFiles(articles, { forms = [], type = 'h', name = 'Spanish-English', ifo = '' } = {}) {
  let offset = 0;
  const index = articles.map(([word, article]) => {
    offset += Buffer.byteLength(article);
    return row(word, offset - Buffer.byteLength(article), Buffer.byteLength(article));
  });
  const synonyms = forms.map(([form, word]) =>
    row(
      form,
      articles.findIndex(([each]) => each === word),
    ),
  );
  const lines = ["StarDict's dict ifo file", 'version=3.0.0', `bookname=${name}`, `wordcount=${articles.length}`];
  return {
    'words.ifo': Buffer.from([...lines, ...(type ? [`sametypesequence=${type}`] : []), ifo].join('\n')),
    'words.idx': Buffer.concat(index),
    'words.dict': Buffer.concat(articles.map(([, article]) => Buffer.from(article))),
    ...(forms.length > 0 && { 'words.syn': Buffer.concat(synonyms) }),
  };
}
