button-listen = 🔊 Escuchar
