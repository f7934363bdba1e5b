help-read = Algo para leer, o estudia tu propio enlace o archivo
reading-welcome = 👋 Soy Tertulia y enseño idiomas. Unas preguntas rápidas y empezamos a leer.
reading-minutes = { $minutes } min
reading-known = Conoces cerca del { $percent } % de sus palabras.
reading-known-short = conoces el { $percent } %
reading-adapted = ✍️ Adaptado al nivel { $level } por un modelo de lenguaje.
reading-type-a-word = 💡 Escribe cualquier palabra del texto para ver qué significa.
reading-gone = Eso ya no está disponible. `/read` te sugiere otra cosa.
reading-other-language = Esto está en { $language } y tú estás aprendiendo { $target }. Si cambias, tu progreso te espera.
reading-new-words = **Palabras nuevas**
reading-no-new-words = Aquí no hay palabras clave nuevas para ti.
reading-words-added =
    ✔ He añadido { $count ->
        [one] una tarjeta, con su frase
       *[other] { $count } tarjetas, cada una con su frase
    }.
reading-practised = 🏁 Hecho: { $right } de { $questions } bien a la primera.
reading-suggestions = Esto encaja con las palabras que conoces:
reading-matches = Esto es lo que he encontrado:
reading-nothing = Todavía no tengo nada nuevo para leer en { $language }.
reading-no-match = No he encontrado nada en { $language } con esas palabras.
reading-bring-your-own = Puedes enviarme un enlace o un archivo tuyo: nadie más lo verá.
reading-importing = ⏳ Lo estoy leyendo…
reading-too-many = Acepto hasta { $limit } enlaces y archivos al día. Envíame este mañana, por favor.
button-switch-language = Cambiar a { $language }
button-read-it = Leerlo
button-read-on = Seguir ({ $page }/{ $pages })
button-page-again = ↩ Volver a la página
button-read-more = Leer más
button-original = Ver el original
button-new-words = Palabras nuevas
button-add-words = Añadir las { $count } a mis tarjetas
button-exercises = Ejercicios
button-discuss = Comentarlo

## Why a link or a file cannot be read

source-bad-address = No es una dirección web que pueda abrir. Debe ser como https://example.org/noticias.
source-not-public = { $host } no es una dirección pública, así que no puedo abrirla.
source-unreachable = No consigo conectar con { $host }. Revisa la dirección o inténtalo más tarde.
source-http-status = El sitio ha respondido con el error { $status }. Comprueba que la dirección se abre en un navegador.
source-too-many-redirects = La dirección redirige más de { $limit } veces. Envía la dirección a la que llega el navegador.
source-timeout = Ha tardado más que mi límite de { $seconds } segundos.
source-too-large = Es demasiado grande: mi límite es de { $size }.
source-too-complex = Es demasiado complejo para mí. Envía una parte o solo el texto.
source-paywall = El artículo está tras un muro de pago.
source-no-text = No he encontrado texto. Puede que esté vacío, que sea una lista de enlaces o que la página pida iniciar sesión o JavaScript.
source-no-subtitles = El vídeo no tiene subtítulos. Elige uno que los tenga.
source-no-articles = No he encontrado ningún feed ni enlaces a artículos. Envía la dirección del feed o de la página de noticias.
source-is-feed = Eso es un feed, no un artículo. Envía uno de sus artículos, o usa `/articles` para publicar uno cada día.
source-unknown-kind = No sé leer ese tipo de archivo. Acepto texto, Markdown, PDF, DOCX, páginas web, subtítulos, imágenes, audio y cursos.
source-damaged = El archivo está dañado o incompleto. Guárdalo de nuevo y vuelve a enviarlo.
source-password = El archivo tiene contraseña. Envía una copia sin ella.
source-needs-program = Para leer eso necesito el programa { $program }, y quien me administra no lo ha instalado.
source-program-failed = El programa { $program } no ha podido leerlo.
source-needs-model = Para leer audio necesito un modelo de transcripción, y aquí no hay ninguno. Envía una transcripción.
source-model-failed = El modelo de lenguaje no ha podido leerlo ahora. Inténtalo más tarde.
source-fault = Algo ha fallado por mi parte al descargarlo o leerlo. Inténtalo más tarde.
