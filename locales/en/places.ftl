place-added = Thank you for adding me to { $title }. What shall I do there?
place-not-yours = I am in { $title } now. One of its administrators can set me up, with `/class` or `/articles`.
place-untitled = your room
place-private-only = Lessons happen in your own chat with me.
place-old-post = That post is too old for me to open.
button-own-chat = Open my chat
