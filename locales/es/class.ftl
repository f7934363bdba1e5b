help-class = Tu clase, o crea una
class-none = Todavía no tienes ninguna clase.
class-how-to-build = Para crear una, pulsa el botón y haré su espacio y sus salas. O invítame a un espacio tuyo. Si acabo de hacerte uno, acepta antes la invitación.
class-how-to-add = Para crear una, haz un grupo, añádeme y hazme administrador. Luego te preguntaré aquí qué curso sigue.
class-how-to-join = Para estudiar en una clase, envía `/class` en su grupo.
class-teachers-only = Eso solo puede hacerlo el profesorado de la clase: quien ahora mismo administra o modera su grupo o su espacio.
class-which = ¿Qué clase?
class-pick-course = ¿Qué curso seguirá la clase?
class-too-many = Ya tienes { $count } clases. Cierra antes alguna.
class-building = Estoy creando { $title } y sus salas. Puede tardar unos minutos si el servidor está ocupado; te aviso cuando esté.
class-build-refused = El servidor no me ha dejado crear el espacio de la clase. Puedes crearlo tú e invitarme.
class-already = { $title } ya es una clase.
class-ready = 🎓 La clase { $title } está lista. Sigue el curso { $course }.
class-accept-invitation = Acepta mi invitación y serás su docente.
class-link = Quien entre por este enlace queda inscrito: { $link }
class-no-link = No tengo permiso para crear un enlace de invitación. Hazme administrador con permiso para invitar, o comparte un enlace tuyo: quien entre queda inscrito.
class-no-power = No tengo permiso para añadir salas a { $title }. Hazme moderador del espacio y pulsa el botón.
class-rooms-checking = Estoy revisando las salas de la clase y añadiré las que falten.
class-removed = Me han sacado de una sala de { $title }. La clase se conserva: invítame otra vez para seguir.
class-upgraded = Se ha actualizado una sala de { $title }. La clase se conserva, y pasaré a la nueva si me deja entrar. Si no me ves allí, invítame.
class-room-announcements = Avisos
class-room-common = Sala común
class-room-opened = 🔓 Hay una sala nueva: { $title }
class-greeting = 🎓 ¡Os doy la bienvenida a { $title }! Seguimos el curso { $course }. Las lecciones y los repasos son en vuestro chat privado conmigo.
class-greeting-invitation = Os invitaré a ese chat de uno en uno. Si entra mucha gente a la vez puede tardar; para empezar antes, abrid un chat conmigo.
class-greeting-together = Para practicar en grupo: `/class scene` o `/class quiz`
class-privacy = 🔒 El profesorado ve tu progreso, tu última actividad y qué tipos de errores cometes. Nunca ve lo que me escribes en privado, salvo una frase que tú reclames.
class-terms = También puede ponerte tareas y cerrar los temas posteriores del curso.
class-welcome = 🎓 ¡Te doy la bienvenida a { $title }! Aquí tendrás tus lecciones de { $course } y tus recordatorios.
class-not-a-member = Entra primero en el grupo o el espacio de la clase y te inscribiré.
class-gone = Esa clase está cerrada, o ya no estás en ella.
class-left = Has salido de { $title }. Conservas tus tarjetas y tu progreso.
class-may-leave = Puedes salir de la clase cuando quieras: `/class leave`
class-greeting-consent = Si ya estabas aquí antes de que empezara la clase, no verá nada tuyo a menos que pulses el botón.
class-ask = 🎓 { $title } es una clase que sigue el curso { $course }, y estás en su grupo. ¿Quieres unirte?
class-ask-terms = Mientras no te unas, no ve nada tuyo y nada cambia para ti.
class-stays-out = Desde ahora el profesorado de { $title } no ve nada tuyo, y puedes quedarte en su grupo. Para unirte más adelante, envía `/class`
class-not-in-one = No estás en ninguna clase.
class-leave-which = ¿De qué clase quieres salir?
class-paused = ⏸ Esta clase está en pausa porque ya no estoy en su grupo. Sigues a tu ritmo.
class-paused-teacher = ⏸ { $title } está en pausa porque ya no estoy en su grupo o espacio. Para reanudarla tal como estaba, añádeme allí otra vez.
class-paused-no-joining = ⏸ Esa clase está en pausa porque ya no estoy en su grupo. Podrás unirte cuando el profesorado me añada otra vez.
class-resumed = ▶ He vuelto, y { $title } se reanuda.
class-course-missing = El curso de esta clase ya no está en este bot. Quien lo administra puede volver a ponerlo.
class-summary = { $course } · { $count ->
        [one] 1 estudiante
       *[other] { $count } estudiantes
    }
class-is-held = ⏸ La clase llega hasta el tema { $number }, { $title }.
class-held-for-you = ⏸ Por ahora tu clase llega hasta { $title }. Los temas siguientes se abrirán cuando la clase avance.
class-released = ▶ Ya no hay tope: cada cual sigue a su ritmo.
class-pick-hold = ¿Hasta qué tema puede llegar la clase?
class-pick-unlock = ¿Qué tema abro?
class-pick-learner = ¿Para quién abro { $title }?
class-no-such-topic = El curso no tiene ese tema.
class-no-such-learner = No sé quién es, o aún no ha abierto su chat conmigo.
class-unlocked-all = 🔓 { $title } está abierto para toda la clase.
class-unlocked-one = 🔓 { $title } está abierto para { $name }.
class-unlocked-you = 🔓 Tu docente te ha abierto { $title }.
class-corrections-public = Las correcciones de las escenas se muestran al grupo.
class-corrections-private = Las correcciones de las escenas llegan a cada estudiante en privado.
class-pick-assign = ¿Qué tema quieres mandar?
class-pick-activity = ¿Qué actividad?
class-pick-date = ¿Para cuándo es { $work }?
class-bad-date = Necesito un día entre hoy y dentro de un año.
class-assigned = 📌 { $work } es para el { $date }.
class-assigned-note = Ya se lo he dicho a la clase, y esa mañana se lo recordaré a quien no lo haya hecho.
class-assignment-tally = 📌 { $work } · { $date } · hecho por { $done } de { $total }
class-assignment-today = 📌 Para hoy, en { $title }: { $work }
class-practice = Práctica de clase
class-practice-set = 📌 Mañana por la mañana cada estudiante tendrá una práctica corta: esas palabras y sus propias frases con esos tipos de error.
class-practice-nothing = Esta vez no hay nada que practicar.
class-practice-done = ✔ Práctica de clase hecha: { $passed } de { $total }.
class-started-there = Ya ha empezado en la sala de la clase.
class-confirm-close = ¿Cierro { $title }? Se borran su lista, sus tareas y sus reclamaciones. Cada estudiante conserva sus tarjetas y su progreso, y las salas se quedan.
class-closed = La clase { $title } está cerrada.
class-roster-empty = Todavía no ha entrado nadie.
class-roster-row = tema { $topic } · { $percent } % · objetivos { $met }/{ $objectives } · { $overdue } con retraso · { $days ->
        [0] estudió hoy
        [one] estudió ayer
       *[other] estudió hace { $days } días
    }
class-not-started = no ha empezado
class-roster-more = … y { $count } más, que están en la hoja de cálculo.
class-chart-note = tema { $topic } · objetivos { $met }/{ $objectives } · { $overdue } con retraso
class-chart-caption = Cada barra es la parte de los puntos del curso que lleva cada estudiante.
class-csv-caption = La lista de { $title }, con una fila por estudiante.
class-digest = 📊 La semana en { $title }: han estudiado { $active } de { $total }.
class-digest-stuck = **Necesitan ayuda**
class-stuck-away = lleva { $days } días sin venir
class-stuck-struggling = saca un { $score } % de media en el tema { $topic }
class-digest-errors = **Errores frecuentes**
class-digest-words = **Palabras que se olvidan**
class-digest-learners = { $count ->
        [one] 1 estudiante
       *[other] { $count } estudiantes
    }
class-digest-calm = Nadie se ha atascado, y no destaca ningún error ni ninguna palabra olvidada.
class-tag-verb-form = formas verbales
class-tag-tense = tiempos verbales
class-tag-interference = calcos de otro idioma
class-tag-word-choice = elección de palabras
class-tag-word-order = orden de las palabras
class-tag-agreement = concordancia
class-tag-missing-word = palabras que faltan
class-tag-preposition = preposiciones
class-tag-article = artículos
class-tag-extra-word = palabras que sobran
class-tag-other = otros errores
class-tag-spelling = ortografía
class-tag-accent = tildes
class-appeal = ⚖️ { $name }, de { $title }, reclama:
class-appeal-question = Pregunta: { $question }
class-appeal-wrote = Escribió: { $sentence }
class-appeal-expected = Yo esperaba: { $sentence }
class-appeals-none = No hay reclamaciones pendientes.
class-appeal-settled = Esa reclamación ya está resuelta.
class-ruled = ✔ Se lo diré a { $name }.
class-ruled-accepted = Esa respuesta ya cuenta como correcta para toda la clase.
button-class-create = Crear una clase
button-class-attach = Dar una clase
button-class-manage = Gestionar la clase
button-class-back = ◀ Clase
button-class-join = Empezar mis lecciones
button-class-agree = Unirme a la clase
button-class-decline = No, gracias
button-class-rejoin = Volver a unirme
button-class-join-named = Unirme a { $title }
button-class-leave = Salir de la clase
button-class-leave-named = Salir de { $title }
button-class-study = Estudiar ▶
button-class-roster = Lista
button-class-chart = Gráfico
button-class-csv = Hoja de cálculo
button-class-digest = Resumen
button-class-assign = Mandar tarea
button-class-unlock = Abrir tema
button-class-hold = Poner tope
button-class-release = Quitar el tope
button-class-appeals = Reclamaciones ({ $count })
button-class-more = Más…
button-class-scene = Empezar una escena
button-class-quiz = Empezar un concurso
button-class-invite = Enlace de invitación
button-class-rooms = Añadir las salas
button-class-public = Corregir en público
button-class-private = Corregir en privado
button-class-close = Cerrar la clase
button-class-everyone = Toda la clase
button-class-one-activity = Solo una actividad
button-class-practise = Practicarlo mañana
button-rule-right = Tiene razón
button-rule-both = Valen las dos
button-rule-stands = Se mantiene la corrección
button-class-added = Ya te he añadido
button-class-other-day = Otro día
class-join-announcements = Los artículos van a la sala { $room }. Únete a ella en el espacio de la clase y vuelve a pulsar el botón.
class-needs-zone = Los plazos y el resumen semanal van con tu hora.

## El curso de la clase

class-follows = { $title } sigue { $course }.
class-pick-more = Envía más palabras, o elige el curso que seguirá a partir de ahora.
class-pick-list =
    Para usar tus palabras, envía una lista de Excel, Word o el Bloc de notas, o pégala aquí. Los títulos o una columna «Tema» forman los temas:
    La comida
    bread = el pan
    milk = la leche
class-course-changed = ✔ { $title } sigue ahora { $course }, con { $topics ->
        [one] un tema
       *[other] { $topics } temas
    }.
class-list-title = Nuestras palabras
class-list-none = No encuentro una lista de palabras en ese archivo. Si es un texto para leer, puedo convertirlo en una lección y añadirla a un curso.
class-list-too-long = Es demasiado para un curso: el límite es de { $words } palabras por lista y { $topics } temas.
class-list-language = ¿Qué idioma enseña esta lista? Elige uno o escribe su nombre.
class-list-read = 📘 { $title }: { $words ->
        [one] una palabra
       *[other] { $words } palabras
    } en { $topics ->
        [one] un tema
       *[other] { $topics } temas
    }
class-list-left-out = ⚠️ Queda fuera, porque falta la palabra o el significado: { $lines }
class-list-no-meanings = Esas palabras no llevan significado, y no lo tengo en ese idioma. Envíalas como «palabra = significado», una en cada línea.
class-list-sides = La clase aprenderá lo que va en negrita, en { $language }.
class-list-level = Si está bien, elige su nivel.
class-list-add-or-replace = ¿Lo añado a su curso o lo pongo en su lugar? Cada estudiante conserva las palabras que ya sabe.
button-class-course = Curso
button-class-list-add = Añadir
button-class-list-replace = Sustituir
button-class-list-lesson = Hacer una lección
button-lesson-to-class = Elegir el curso de mi clase
