help-notes = See and delete what I have noted about you
notes-title =
    { $pages ->
        [one] 📝 My notes, which I use to shape our conversations:
       *[other] 📝 My notes, which I use to shape our conversations ({ $page }/{ $pages }):
    }
notes-none = I have no notes about you. As we talk, I note your interests and what you find easy or hard.
notes-none-guided = I have no notes about you, and take none without a language model.
notes-which = Which note shall I delete?
notes-confirm = Delete all my notes from your { $language } conversations? Your cards and progress stay.
notes-deleted =
    { $count ->
        [0] That was already deleted.
        [one] 🗑 Note deleted. I won’t use it again.
       *[other] 🗑 { $count } notes deleted. I won’t use them again.
    }
button-notes-older = Older
button-notes-delete-one = Delete one
button-notes-delete-all = Delete all
button-notes-keep = Keep them
