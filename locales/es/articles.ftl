help-articles = Un artículo al día en tu canal o grupo
button-daily-articles = Artículos diarios
button-study = Estudiar
button-post-to = Publicar en { $place }
button-articles-back = Volver
button-articles-done = Listo
button-articles-cancel = Cancelar
button-articles-settings = Ajustes
articles-any = Cualquiera
articles-not-understood = No lo he entendido.
articles-no-place = Puedo publicar un artículo cada día, con palabras clave y un botón para estudiarlo. Primero añádeme a un canal, grupo o sala que administres (en un canal de Telegram, como administrador con permiso para publicar). Luego envía `/articles` otra vez.
articles-which-place = ¿Artículos diarios para qué lugar?
articles-not-yours = Solo puede hacerlo quien administra ese lugar, y yo tengo que estar en él. Si es así, inténtalo de nuevo en un minuto.

## Setting up

articles-ask-source = ¿De dónde saco los artículos? Envía la dirección de un sitio web o de su feed.
articles-ask-language = ¿En qué idioma están los artículos?
articles-ask-level = ¿Qué nivel tienen tus lectores? Elegiré artículos cercanos a ese nivel.
articles-ask-time = ¿A qué hora publico? Elige una o escríbela.
articles-ask-zone = ¿En qué zona horaria? Escribe una ciudad o la hora que es allí ahora.
articles-ask-glosses = ¿En qué idioma explico las palabras clave?
articles-found-feed =
    ✔ He encontrado el feed { $title }, con { $count ->
        [one] un artículo
       *[other] { $count } artículos
    }.
articles-found-links =
    ✔ { $title } no tiene feed, así que seguiré sus enlaces. Veo { $count ->
        [one] un artículo
       *[other] { $count } artículos
    }.
articles-ready = ✔ Todo listo.
articles-saved = ✔ Guardado.
articles-cancelled = No he configurado nada. Con `/articles` puedes empezar de nuevo.

## The panel

articles-panel = 📰 Artículos diarios en { $place }
articles-panel-source = De { $source }
articles-panel-language = En { $language } · nivel: { $level } · glosas: { $glosses }
articles-panel-time = Cada día a las { $time } ({ $zone })
articles-panel-paused = ⏸ En pausa
articles-panel-asks = Apruebas cada publicación antes de que salga.
articles-panel-posts = Publico sin preguntarte.
articles-panel-full = Las publicaciones llevan el texto completo.
articles-panel-lead = Las publicaciones llevan una entradilla y un enlace.
articles-panel-own = Para publicar otra cosa, envíame un enlace o un archivo.
articles-mind-rights = Asegúrate de que la fuente te permite republicar sus textos.
button-find-today = Buscar ya el artículo de hoy
button-review-today = Ver el artículo de hoy
button-articles-source = Fuente
button-articles-language = Idioma
button-articles-level = Nivel
button-articles-time = Hora
button-articles-zone = Zona horaria
button-articles-glosses = Glosas
button-articles-approval-on = Pregúntame antes
button-articles-approval-off = No me preguntes
button-articles-full-text-on = Texto completo
button-articles-full-text-off = Solo entradilla
button-articles-posting-on = Reanudar
button-articles-posting-off = Pausar
articles-looking = Buscando el artículo de hoy…
articles-done-today = El artículo de hoy ya está elegido. Para publicar otro, envíame un enlace o un archivo.

## Approving a post

articles-preview = ¿Publico esto en { $place }? Tema: { $topic }.
articles-preview-full = ¿Publico esto en { $place }, con el texto completo? Tema: { $topic }.
button-approve-post = Publicar
button-skip-post = Descartar
button-edit-level = Nivel
button-edit-topic = Tema
button-edit-words = Palabras
button-find-another = Buscar otro
articles-which-level = ¿De qué nivel es este artículo?
articles-which-topic = ¿De qué trata?
articles-which-words = Envía hasta { $limit } palabras del artículo, una por línea. Para dar un significado, escribe: palabra = significado. Sustituyen a las actuales.
articles-meanings-from = Significados: { $source }
articles-words-absent = No están en el artículo, así que quedan fuera: { $words }
articles-posted = ✔ Publicado en { $place }.
articles-skipped = Descartado. No volveré a proponerlo.
articles-already-posted = Ese artículo ya se ha publicado allí.
articles-already-skipped = Ese artículo se descartó.

## Days without an article

articles-notice-source-down = ⚠️ Hoy aún no hay artículo para { $place }: no he podido leer su fuente.
articles-notice-unreadable = ⚠️ Hoy no hay artículo para { $place }: no he podido leer los nuevos.
articles-notice-off-level = Hoy no hay artículo para { $place }: no hay nada nuevo cercano al nivel de tus lectores. Este es el más reciente:
articles-notice-unfit = Hoy no hay artículo para { $place }: los que quedan son demasiado cortos o están en otro idioma.
articles-notice-nothing-new = Hoy no hay artículo para { $place }: su fuente no tiene nada nuevo.
articles-notice-not-administrator = Ya no administras { $place }, así que he pausado sus artículos diarios. Quien lo administre puede reanudarlos con `/articles`.
articles-notice-removed = Me han quitado de { $place }. Sus artículos diarios seguirán cuando vuelvan a añadirme.
articles-will-retry = Volveré a intentarlo cada hora durante un rato.
button-post-anyway = Usarlo igualmente
button-look-again = Buscar otra vez

## Topics

articles-topic-arts = Arte
articles-topic-business = Economía
articles-topic-daily-life = Vida diaria
articles-topic-education = Educación
articles-topic-environment = Medioambiente
articles-topic-food = Comida
articles-topic-health = Salud
articles-topic-history = Historia
articles-topic-politics = Política
articles-topic-science = Ciencia
articles-topic-society = Sociedad
articles-topic-sport = Deporte
articles-topic-technology = Tecnología
articles-topic-travel = Viajes
articles-topic-other = Otro
