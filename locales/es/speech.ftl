button-listen = 🔊 Escuchar
listen-usage = Añade lo que quieres oír: `/listen good morning`
listen-no-voice = 🔇 Ahora mismo no puedo leer en voz alta en { $language }.
