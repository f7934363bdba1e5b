button-listen = 🔊 Listen
listen-usage = Add what you would like to hear: `/listen buenos días`
listen-no-voice = 🔇 I can’t read { $language } aloud here at the moment.
