## The kinds of mistake, as reports name them.

tag-verb-form = verb forms
tag-tense = tenses
tag-interference = own-language habits
tag-word-choice = word choice
tag-word-order = word order
tag-agreement = agreement
tag-missing-word = missing words
tag-preposition = prepositions
tag-article = articles
tag-extra-word = extra words
tag-other = other mistakes
tag-spelling = spelling
tag-accent = accents
