dictionary-none = 📖 I have no dictionary from { $language } into { $native } yet.
dictionary-unreadable = 📖 I cannot read my dictionary from { $language } into { $native } just now. This bot's owner will find the cause in its log.
dictionary-wanted = 📖 Someone here needs a dictionary from { $language } into { $native }, and I have none.
dictionary-offer = Wiktionary has a free one: about { $size } MB, from { $host }.
button-dictionary-get = Get Wiktionary (~{ $size } MB)
button-dictionary-retry = Try the dictionary again
dictionary-owner-adds = This bot's owner can add one: { $command }
dictionary-started = 📖 I am fetching the dictionary from { $language } into { $native }. Carry on: I will say when it is ready.
dictionary-under-way = 📖 The dictionary from { $language } into { $native } is on its way: { $percent }%.
dictionary-progress = 📖 Dictionary: { $percent }%
dictionary-present = 📖 I already have a dictionary from { $language } into { $native }.
dictionary-added =
    { $count ->
        [one] 📖 The dictionary from { $language } into { $native } is ready, with one entry. Look up a word with `/word`.
       *[other] 📖 The dictionary from { $language } into { $native } is ready, with { $count } entries. Look up any word with `/word`.
    }
dictionary-added-credit = Source: { $credit }
dictionary-not-added = 📖 The dictionary from { $language } into { $native } was not added.
dictionary-failed-unreachable = I could not reach { $detail }, or lost the connection. Check the network.
dictionary-failed-refused = The server did not hand it over ({ $detail }).
dictionary-failed-missing = There is no pack for these two languages at { $detail }.
dictionary-failed-damaged = The file is damaged, or is no dictionary.
dictionary-failed-oversized = The file is too large.
dictionary-failed-empty = The file holds no words.
dictionary-failed-language = The file is for other languages.
dictionary-failed-disk = It could not be written to the disk ({ $detail }). Check that there is room.
dictionary-own-file = A Yomitan or StarDict file of your own works too: { $command }
