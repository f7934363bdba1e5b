place-added = Gracias por añadirme a { $title }. ¿Qué quieres que haga allí?
place-not-yours = Ya estoy en { $title }. Quien lo administre puede configurarme con `/class` o `/articles`.
place-untitled = tu sala
place-private-only = Las lecciones son en tu chat privado conmigo.
place-old-post = Esa publicación es demasiado antigua y ya no puedo abrirla.
button-own-chat = Abrir mi chat
