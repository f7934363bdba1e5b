button-listen = 🔊 Listen
